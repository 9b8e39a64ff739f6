package dev.ramjet.internal.processor.language;

import dev.ramjet.internal.processor.interop.JavaCalls;
import dev.ramjet.internal.processor.interop.Views;
import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.stream.Folds;
import dev.ramjet.internal.processor.value.Fn;
import dev.ramjet.internal.processor.value.Scalars;
import dev.ramjet.internal.processor.value.Seq;
import dev.ramjet.internal.processor.value.Staging;
import dev.ramjet.internal.processor.value.Value;
import dev.ramjet.internal.syntax.BinaryOperator;
import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.Pattern;
import dev.ramjet.internal.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates expressions at compile time.
 *
 * <p>Whatever is known is computed here, and whatever depends on the data becomes steps. Calling a function therefore
 * inlines it, and neither currying nor a literal list or object leaves a trace.
 */
public final class Interpreter {
    private static final int MOST_NESTED_CALLS = 48;
    private static final Value UNDEFINED = Value.Absent.UNDEFINED;
    private static final Set<String> NAMESPACES =
            Set.of("R", "L", "Math", "Number", "String", "Object", "Array", "JSON", "console");

    private final Staging s;
    private final Globals globals;
    private final JavaCalls calls;
    private final Scalars scalars;
    private final Members members;
    private Span call;
    private int nestedCalls;

    public Interpreter(Staging staging, Globals globals, JavaCalls calls) {
        this.s = staging;
        this.globals = globals;
        this.calls = calls;
        this.scalars = new Scalars(staging);
        this.members = new Members(staging);
        this.call = staging.span();
    }

    /** The innermost call being evaluated, which may be in a library function. */
    public Span call() {
        return call;
    }

    public Value evaluate(Expr expr, Scope scope) {
        return at(expr.span(), scope, () -> compute(expr, scope));
    }

    <T> T at(Span span, Scope scope, Supplier<T> work) {
        return scope.isUsers() ? s.at(span, work) : work.get();
    }

    private Value compute(Expr expr, Scope scope) {
        if (expr instanceof Expr.Literal literal) return literal(literal.value());
        if (expr instanceof Expr.Name name) return name(name.name(), scope);
        if (expr instanceof Expr.Regex regex) return new Value.Regex(regex.pattern(), regex.flags());
        if (expr instanceof Expr.Template template) return template(template, scope);
        if (expr instanceof Expr.ArrayOf array) return new Literals(s, this).array(array, scope);
        if (expr instanceof Expr.ObjectOf object) return new Literals(s, this).object(object, scope);
        if (expr instanceof Expr.Lambda lambda) return lambda(lambda, scope);
        if (expr instanceof Expr.OptionalChain chain) return link(chain.chain(), scope, true, UnaryOperator.identity());
        if (expr instanceof Expr.Member || expr instanceof Expr.Call) {
            return link(expr, scope, false, UnaryOperator.identity());
        }
        if (expr instanceof Expr.Unary unary) {
            return new Operators(s).unary(unary.operator(), evaluate(unary.operand(), scope));
        }
        if (expr instanceof Expr.Binary binary) return binary(binary, scope);
        if (expr instanceof Expr.Conditional conditional) {
            return s.choose(
                    test(conditional.test(), scope),
                    () -> evaluate(conditional.then(), scope),
                    () -> evaluate(conditional.otherwise(), scope));
        }
        if (expr instanceof Expr.Sequence sequence) {
            List<Expr> items = sequence.items();
            items.subList(0, items.size() - 1).forEach(item -> forEffect(() -> evaluate(item, scope)));
            return evaluate(items.get(items.size() - 1), scope);
        }
        if (expr instanceof Expr.Assign || expr instanceof Expr.Update) {
            throw s.error(
                    "assignment is dynamic only: in a @Pipe, compare with ===, use const, or carry state with reduce, scan or mapAccum");
        }
        throw s.error((expr instanceof Expr.New ? "new" : "this syntax")
                + " is dynamic only; in a @Pipe, call a static or default method");
    }

    private Value literal(@Nullable Object value) {
        if (value instanceof Double number) return Scalars.literal(number);
        if (value instanceof Long whole) return Value.of(whole.longValue());
        if (value instanceof Number huge) return Value.of(huge.doubleValue());
        if (value instanceof Boolean truth) return Value.of(truth.booleanValue());
        return value instanceof String text ? Value.of(text) : Value.Absent.NULL;
    }

    private Value name(String name, Scope scope) {
        Supplier<Value> local = scope.find(name);
        Value found = local != null ? local.get() : scope.isUsers() && name.startsWith("$") ? null : globals.find(name);
        if (found == null) throw globals.unknown(name, scope.names());
        return found;
    }

    private Value template(Expr.Template template, Scope scope) {
        Code text = Code.of(template.texts().get(0));
        for (int i = 0; i < template.values().size(); i++) {
            Expr part = template.values().get(i);
            text = scalars.concat(text, at(part.span(), scope, () -> scalars.text(evaluate(part, scope))));
            text = scalars.concat(text, Code.of(template.texts().get(i + 1)));
        }
        return new Value.Scalar(text);
    }

    /** An expression's truth. Only that is kept of the operands of {@code &&} and {@code ||}. */
    Code test(Expr expr, Scope scope) {
        if (expr instanceof Expr.Binary binary
                && (binary.operator() == BinaryOperator.AND || binary.operator() == BinaryOperator.OR)) {
            boolean and = binary.operator() == BinaryOperator.AND;
            Code left = test(binary.left(), scope);
            Supplier<Value> right = () -> new Value.Scalar(test(binary.right(), scope));
            return ((Value.Scalar)
                            s.choose(left, and ? right : () -> Value.of(true), and ? () -> Value.of(false) : right))
                    .code();
        }
        return at(expr.span(), scope, () -> scalars.truthy(evaluate(expr, scope)));
    }

    private Value binary(Expr.Binary binary, Scope scope) {
        Supplier<Value> right = () -> evaluate(binary.right(), scope);
        // Before a default, a missing property is expected.
        boolean defaulted = binary.operator() == BinaryOperator.COALESCE || binary.operator() == BinaryOperator.OR;
        Value left =
                at(binary.left().span(), scope, () -> link(binary.left(), scope, defaulted, UnaryOperator.identity()));
        if (binary.operator() == BinaryOperator.COALESCE) {
            return s.choose(scalars.isNil(left), right, () -> narrowed(left));
        }
        if (binary.operator() == BinaryOperator.AND) {
            return s.choose(
                    scalars.truthy(left), right, () -> left.scalar(Code.BOOLEAN) != null ? Value.of(false) : left);
        }
        if (binary.operator() == BinaryOperator.OR) {
            return s.choose(
                    scalars.truthy(left),
                    () -> left.scalar(Code.BOOLEAN) != null ? Value.of(true) : narrowed(left),
                    right);
        }
        Value other = right.get();
        if (scope.isUsers() && binary.operator().symbol().matches("[=!]==?")) {
            new Equality(s).refuseUnrelated(left, other);
        }
        return new Operators(s).binary(binary.operator(), left, other);
    }

    /** A value that is known not to be absent here. */
    private static Value narrowed(Value value) {
        if (!(value instanceof Value.Choice choice)) return value;
        List<Value.Case> cases = choice.cases().stream()
                .filter(one -> !(one.value() instanceof Value.Absent))
                .toList();
        return cases.isEmpty() ? value : cases.size() == 1 ? cases.get(0).value() : new Value.Choice(cases);
    }

    /** Evaluates members and calls, and hands the result to the rest of their chain, which {@code ?.} may skip. */
    private Value link(Expr expr, Scope scope, boolean lenient, UnaryOperator<Value> rest) {
        if (expr instanceof Expr.Member member) {
            String global = globalName(member, scope);
            if (global != null) return rest.apply(at(member.span(), scope, () -> name(global, scope)));
            return link(
                    member.target(),
                    scope,
                    lenient,
                    target -> optional(
                            member.optional(),
                            target,
                            object -> rest.apply(at(
                                    keySpan(member),
                                    scope,
                                    () -> members.get(
                                            object,
                                            evaluate(member.key(), scope),
                                            lenient || !(member.key() instanceof Expr.Literal))))));
        }
        if (!(expr instanceof Expr.Call invocation)) return rest.apply(evaluate(expr, scope));
        if (invocation.callee() instanceof Expr.Member member
                && member.key() instanceof Expr.Literal key
                && key.value() instanceof String method
                && globalName(member, scope) == null) {
            return link(
                    member.target(),
                    scope,
                    lenient,
                    target -> optional(
                            member.optional(),
                            target,
                            object -> rest.apply(invoke(
                                    invocation,
                                    scope,
                                    arguments -> s.each(object, one -> callMethod(one, method, arguments))))));
        }
        return link(
                invocation.callee(),
                scope,
                lenient,
                callee -> optional(invocation.optional(), callee, function -> {
                    if (function instanceof Fn fold
                            && fold.extreme() != null
                            && invocation.arguments().stream().anyMatch(Expr.Spread.class::isInstance)) {
                        Value list = new Literals(s, this)
                                .array(new Expr.ArrayOf(invocation.span(), invocation.arguments()), scope);
                        return rest.apply(spread(fold, list));
                    }
                    return rest.apply(invoke(
                            invocation, scope, arguments -> function(function).call(arguments)));
                }));
    }

    private static Span keySpan(Expr.Member member) {
        return member.key() instanceof Expr.Literal ? member.key().span() : member.span();
    }

    private @Nullable String globalName(Expr.Member member, Scope scope) {
        return member.target() instanceof Expr.Name space
                        && NAMESPACES.contains(space.name())
                        && scope.find(space.name()) == null
                        && member.key() instanceof Expr.Literal key
                ? space.name() + "." + key.value()
                : null;
    }

    private Value optional(boolean optional, Value value, UnaryOperator<Value> rest) {
        return optional
                ? s.choose(scalars.isNil(value), () -> UNDEFINED, () -> rest.apply(narrowed(value)))
                : rest.apply(value);
    }

    private Value invoke(Expr.Call invocation, Scope scope, Function<List<Value>, Value> target) {
        List<Value> arguments = new ArrayList<>();
        for (Expr argument : invocation.arguments()) {
            if (argument instanceof Expr.Spread spread) arguments.addAll(items(evaluate(spread.value(), scope)));
            else arguments.add(evaluate(argument, scope));
        }
        Span outer = call;
        call = invocation.span();
        try {
            return at(invocation.span(), scope, () -> target.apply(arguments));
        } finally {
            call = outer;
        }
    }

    /** The items of a list whose length is known. */
    public List<Value> items(Value list) {
        if (list instanceof Value.Tuple tuple) return tuple.items();
        throw s.expected("a list whose length is known when compiling", list);
    }

    /** Calls a function with a list's elements as its arguments. */
    public Value spread(Fn function, Value list) {
        if (list instanceof Value.Tuple tuple) return function.call(tuple.items());
        if (function.extreme() != null && !(function instanceof Curried)) {
            return new Folds(s).reduce("extreme", function, function.call(), new Views(s).list(list));
        }
        if (function.arity() == 0) return function.call(items(list));
        return function.call(IntStream.range(0, function.arity())
                .mapToObj(i -> members.get(list, Value.of(i), true))
                .toList());
    }

    /** Calls a method of a value that is no choice. */
    public Value callMethod(Value target, String name, List<Value> arguments) {
        return new Methods(s, this, globals, calls).call(target, name, arguments);
    }

    /** A value as something to call. */
    public Fn function(Value value) {
        if (value instanceof Fn function) return function;
        if (value instanceof Value.Choice) {
            int arity = value.possibilities().stream()
                    .mapToInt(one ->
                            one instanceof Value.Absent ? 0 : function(one).arity())
                    .max()
                    .orElse(0);
            return Fn.of(arity, arguments -> s.each(value, one -> function(one).call(arguments)));
        }
        Fn java = value instanceof Value.Ref ref ? calls.function(ref) : null;
        if (java == null) throw s.expected("a function", value);
        return java;
    }

    /** Evaluates for the Java calls made on the way, also those within a lazy list. */
    public void forEffect(Supplier<Value> work) {
        s.forEffect(() -> s.inEach(work.get(), result -> {
            if (result instanceof Seq list && s.decisions().effect() != null) {
                list.push(element -> {});
            } else if (result instanceof Seq list) {
                s.elementShape(list);
            }
        }));
    }

    private Fn lambda(Expr.Lambda lambda, Scope scope) {
        if (lambda.async()) throw s.error("async functions are dynamic only");
        int arity = (int) lambda.parameters().stream()
                .takeWhile(each -> !(each instanceof Pattern.Rest) && !(each instanceof Pattern.Default))
                .count();
        Scope own = scope.inner();
        Fn function = Fn.of(arity, arguments -> {
            int counted = scope.isUsers() ? 1 : 0;
            nestedCalls += counted;
            if (nestedCalls > MOST_NESTED_CALLS) {
                throw s.error("a function that calls itself on data is dynamic only; in a @Pipe, make it a method");
            }
            try {
                return new Bodies(s, this).call(lambda, own.inner(), arguments);
            } finally {
                nestedCalls -= counted;
            }
        });
        if (lambda.name() != null) own.declare(lambda.name(), () -> function);
        return function;
    }
}
