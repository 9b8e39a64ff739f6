package dev.ramjet.internal.processor.compile;

import com.palantir.javapoet.ClassName;
import dev.ramjet.internal.library.Library;
import dev.ramjet.internal.processor.functions.StagedLibrary;
import dev.ramjet.internal.processor.interop.JavaCalls;
import dev.ramjet.internal.processor.interop.JavaValues;
import dev.ramjet.internal.processor.interop.Results;
import dev.ramjet.internal.processor.language.Curried;
import dev.ramjet.internal.processor.language.Interpreter;
import dev.ramjet.internal.processor.language.Scope;
import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Step;
import dev.ramjet.internal.processor.loop.Var;
import dev.ramjet.internal.processor.model.JavaMethod;
import dev.ramjet.internal.processor.model.Parameter;
import dev.ramjet.internal.processor.model.PipeMethod;
import dev.ramjet.internal.processor.model.PipelineModel;
import dev.ramjet.internal.processor.value.Fn;
import dev.ramjet.internal.processor.value.Staging;
import dev.ramjet.internal.processor.value.Value;
import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.Source;
import dev.ramjet.internal.syntax.SourceException;
import dev.ramjet.internal.syntax.js.JavaScript;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;

/** What the stages of a method can name: its parameters, and its interface's constants and methods. */
final class Environment {
    private final Staging s;
    private final PipelineModel model;
    private final Var self;
    private final JavaCalls calls;
    private final Interpreter interpreter;
    private final Scope members = Scope.forUser();
    private final Deque<PipeMethod> running = new ArrayDeque<>();

    Environment(Staging staging, PipelineModel model, PipeMethod method, Var self) {
        this.s = staging;
        this.model = model;
        this.self = self;
        this.calls = new JavaCalls(staging, method.parallel() ? List.of() : method.thrown());
        this.interpreter = new StagedLibrary(staging, calls, method.reassociate()).interpreter();
        model.constants()
                .forEach(constant -> members.declare(constant.getSimpleName().toString(), () -> constant(constant)));
        model.callables().forEach(each -> members.declare(each.name(), () -> methods(each.name())));
    }

    Interpreter interpreter() {
        return interpreter;
    }

    /** Applies a method's stages to its last argument. The result is handed on at the place of the last stage. */
    Value run(PipeMethod method, List<Value> arguments, UnaryOperator<Value> finish) {
        Scope scope = members.inner();
        for (PipeMethod other : model.pipes()) {
            // A method called sum may use the library's; one with a name of its own may call itself.
            boolean hidesLibrary = other.name().equals(method.name())
                    && Library.find(other.name()).isPresent();
            if (!hidesLibrary) scope.declare(other.name(), () -> methods(other.name()));
        }
        for (int i = 0; i < arguments.size() - 1; i++) {
            Value argument = arguments.get(i);
            scope.declare(method.parameters().get(i).name(), () -> argument);
        }
        List<Source> sources = sources(method, running.isEmpty() ? "" : " of " + method.name());
        List<Expr> stages = sources.stream().map(JavaScript::expression).toList();
        Value value = arguments.get(arguments.size() - 1);
        running.push(method);
        try {
            for (Expr stage : stages) {
                Value input = value;
                s.emit(new Step.Note(stage.span().source()));
                value = s.at(
                        stage.span(),
                        () -> interpreter
                                .function(interpreter.evaluate(stage, scope))
                                .call(input));
                if (value instanceof Curried unfinished) {
                    throw new SourceException(
                            stage.span(),
                            "this stage gives no result: it needs " + unfinished.arity() + " more argument(s)");
                }
            }
        } finally {
            running.pop();
        }
        Value result = value;
        return s.at(stages.get(stages.size() - 1).span(), () -> finish.apply(result));
    }

    static List<Source> sources(PipeMethod method, String suffix) {
        return IntStream.range(0, method.stages().size())
                .mapToObj(i ->
                        new Source("stage " + (i + 1) + suffix, method.stages().get(i)))
                .toList();
    }

    private Value constant(VariableElement field) {
        Object known = field.getConstantValue();
        if (known instanceof Double || known instanceof Float) return Value.of(((Number) known).doubleValue());
        if (known instanceof Number whole) return Value.of(whole.longValue());
        if (known instanceof Boolean truth) return Value.of(truth.booleanValue());
        if (known != null) return Value.of(known.toString());
        Code code = s.pure(
                s.types().name(field.asType()),
                "$T.$L",
                owner(field),
                field.getSimpleName().toString());
        return new JavaValues(s).present(code, field.asType());
    }

    private static ClassName owner(Element member) {
        return ClassName.get((TypeElement) member.getEnclosingElement());
    }

    /** The methods of one name, curried. More arguments than any takes are dropped, as in JavaScript. */
    private Fn methods(String name) {
        List<JavaCalls.Callee> all = new ArrayList<>();
        for (JavaMethod each : model.callables()) {
            if (each.name().equals(name)) {
                all.add(callee(
                        each.element(),
                        each.parameters(),
                        each.returnType(),
                        each.isStatic() ? owner(each.element()) : self));
            }
        }
        List<PipeMethod> pipes =
                model.pipes().stream().filter(each -> each.name().equals(name)).toList();
        pipes.forEach(each -> all.add(callee(each.element(), each.parameters(), each.returnType(), self)));
        int least = all.stream()
                .mapToInt(each -> each.parameters().size() - (each.element().isVarArgs() ? 1 : 0))
                .min()
                .orElseThrow();
        int most = all.stream()
                .mapToInt(each -> each.element().isVarArgs()
                        ? Integer.MAX_VALUE
                        : each.parameters().size())
                .max()
                .orElseThrow();
        return new Curried(s, least, Fn.of(least, given -> {
            List<Value> arguments = given.subList(0, Math.min(most, given.size()));
            JavaCalls.Callee best = calls.choose(all, arguments);
            return pipes.stream()
                    .filter(pipe -> pipe.element().equals(best.element()) && !running.contains(pipe))
                    .findFirst()
                    .map(pipe -> inline(pipe, arguments))
                    .orElseGet(() -> calls.call(List.of(best), arguments));
        }));
    }

    private Value inline(PipeMethod pipe, List<Value> arguments) {
        try {
            return run(pipe, arguments, result -> declared(result, pipe.returnType()));
        } catch (SourceException mistake) {
            String name = pipe.name();
            if (Library.find(name).isEmpty()) throw mistake;
            throw s.error(name + " is this interface's method, and R." + name + " is the library's; in the method: "
                    + mistake.reason());
        }
    }

    /** An inlined method still narrows a primitive result, and still fails where there is none. */
    private Value declared(Value result, TypeMirror type) {
        return type.getKind().isPrimitive()
                ? new JavaValues(s).present(new Results(s).convert(result, type), type)
                : result;
    }

    private static JavaCalls.Callee callee(
            ExecutableElement element, List<Parameter> parameters, TypeMirror result, Object target) {
        return new JavaCalls.Callee(
                element, parameters.stream().map(Parameter::type).toList(), result, target);
    }
}
