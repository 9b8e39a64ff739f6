package dev.ramjet.internal.processor.compile;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.ramjet.Fold;
import dev.ramjet.internal.processor.interop.JavaLists;
import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Step;
import dev.ramjet.internal.processor.loop.Usage;
import dev.ramjet.internal.processor.loop.Var;
import dev.ramjet.internal.processor.loop.Walk;
import dev.ramjet.internal.processor.model.JavaTypes;
import dev.ramjet.internal.processor.model.PipeMethod;
import dev.ramjet.internal.processor.stream.Deferred;
import dev.ramjet.internal.processor.stream.Split;
import dev.ramjet.internal.processor.tidy.Tidy;
import dev.ramjet.internal.processor.value.Layout;
import dev.ramjet.internal.processor.value.RefType;
import dev.ramjet.internal.processor.value.Seq;
import dev.ramjet.internal.processor.value.Staging;
import dev.ramjet.internal.processor.value.Value;
import dev.ramjet.internal.processor.write.ClassWriter;
import dev.ramjet.internal.processor.write.Routine;
import dev.ramjet.internal.syntax.Source;
import dev.ramjet.internal.syntax.SourceException;
import dev.ramjet.internal.syntax.Span;
import dev.ramjet.runtime.JsonChunks;
import dev.ramjet.runtime.Parallel;
import dev.ramjet.runtime.Partials;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeMirror;

/** Compiles a method with {@code parallel = true}, and the {@link Fold} beside it. */
final class ParallelCompiler {
    private final Stager stager;
    private final ClassWriter writer;
    private final ClassWriter.Context context;
    private final JavaTypes types;
    private final PipeMethod method;
    private final String base;
    private final List<Step> written = new ArrayList<>();
    private boolean vectorized;

    ParallelCompiler(Stager stager, ClassWriter writer, ClassWriter.Context context, String base) {
        this.stager = stager;
        this.writer = writer;
        this.context = context;
        this.types = stager.types();
        this.method = stager.method();
        this.base = base;
    }

    /** The steps of the loop and the finish, for the plan. */
    List<Step> written() {
        return written;
    }

    boolean vectorized() {
        return vectorized;
    }

    /** Splits the first loop that counts over the data. A pipeline without any is left as it is. */
    Routine overIndexes(Stager.Staged staged) {
        Staging s = staged.s();
        List<Step> steps = staged.steps();
        Set<Var> fromData = new HashSet<>(Set.of(staged.data()));
        for (int at = 0; at < steps.size(); at++) {
            Step step = steps.get(at);
            Usage usage = Usage.of(step);
            if (Collections.disjoint(usage.read(), fromData)) continue;
            if (step instanceof Step.For loop) {
                return counted(
                        staged, new Parts(Split.at(s, steps, at), method.reassociate()), loop, steps.subList(0, at));
            }
            if (Walk.all(List.of(step)).stream()
                    .anyMatch(each -> each instanceof Step.For || each instanceof Step.Loop)) {
                throw unsplittable(List.of(step));
            }
            fromData.addAll(usage.declared());
            fromData.addAll(usage.written());
        }
        return new Routine(base, types.name(method.returnType()), staged.parameters(), Tidy.method(steps));
    }

    private Routine counted(Stager.Staged staged, Parts parts, Step.For loop, List<Step> start) {
        Staging s = staged.s();
        List<Var> given = Parts.with(staged.parameters(), parts.shared().toArray(Var[]::new));
        Var from = parts.parameter(Code.LONG, "from");
        Var to = parts.parameter(Code.LONG, "to");
        Routine part = parts.part(
                base + "$part",
                Parts.with(given, from, to),
                body -> s.emit(new Step.For(
                        loop.label(),
                        loop.index(),
                        s.cast(loop.index().type(), from),
                        s.cast(loop.index().type(), to),
                        body)));
        add(parts, part, base, given);
        return main(
                staged,
                start,
                given,
                "$T.reduce($L,$W(from$$, to$$) -> $L,$W$L)",
                Parallel.class,
                loop.to(),
                call(part.name(), given, "from$, to$"),
                merging(base, given));
    }

    /** Splits the pass over a JSON source. */
    Routine overJson(Stager.Staged staged, BiFunction<Staging, Var, Value> source, boolean listElements) {
        List<Var> given = front(staged);
        open(staged, source, base);
        return main(
                staged,
                List.of(),
                given,
                "$T.reduce($L, $L,$Wpart$$ -> $L,$W$L,$W$T::isFinal)",
                JsonChunks.class,
                staged.data(),
                listElements,
                call(base + "$part", given, "part$"),
                merging(base, given),
                Parallel.class);
    }

    private static List<Var> front(Stager.Staged staged) {
        return staged.parameters().subList(0, staged.parameters().size() - 1);
    }

    private Parts open(Stager.Staged staged, BiFunction<Staging, Var, Value> source, String name) {
        Staging s = staged.s();
        Deferred list = Objects.requireNonNull(staged.open());
        Split split = Split.at(s, list, staged.steps());
        if (split == null) throw unsplittable(staged.steps());
        Step.Pass pass = (Step.Pass) split.loop();
        Parts parts = new Parts(split, method.reassociate());
        if (!parts.shared().isEmpty()) throw unsplittable(staged.steps());
        Routine part = parts.part(name + "$part", staged.parameters(), body -> {
            Step.Pass marked = new Step.Pass(pass.label(), list, pass.element(), body);
            s.emit(new Step.Scope(
                    pass.label(),
                    s.capture(
                            () -> ((Seq) source.apply(s, staged.data())).push(element -> list.feed(marked, element)))));
        });
        add(parts, part, name, front(staged));
        return parts;
    }

    private void add(Parts parts, Routine part, String name, List<Var> given) {
        Routine merge = parts.merge(name + "$merge", given);
        Routine finish = parts.finish(name + "$finish", types.name(method.returnType()), given);
        vectorized |= writer.addStatic(part, context);
        writer.addStatic(merge, context);
        writer.addStatic(finish, context);
        if (written.isEmpty()) Stream.of(part, finish).forEach(routine -> written.addAll(routine.body()));
    }

    private Routine main(Stager.Staged staged, List<Step> start, List<Var> given, String reduce, Object... arguments) {
        TypeName result = types.name(method.returnType());
        Code state = new Code.Java(Layout.BUFFER, Code.Effect.VISIBLE, reduce, List.of(arguments));
        Code finish = call(base + "$finish", given, state, result);
        List<Step> steps =
                new ArrayList<>(Walk.rewrite(start, step -> step instanceof Step.Note ? List.of() : List.of(step)));
        steps.add(result.equals(TypeName.VOID) ? new Step.Do(finish) : new Step.Return(finish));
        return new Routine(base, result, staged.parameters(), Tidy.method(steps));
    }

    /** Lambda parameters end in a dollar sign, which no variable of a routine does. */
    private static Code merging(String name, List<Var> given) {
        return new Code.Java(
                ClassName.OBJECT,
                Code.Effect.READS,
                "(earlier$$, later$$) -> $L",
                List.of(call(name + "$merge", given, "earlier$, later$")));
    }

    private static Code call(String name, List<Var> given, String more) {
        return call(name, given, more, Layout.BUFFER);
    }

    private static Code call(String name, List<Var> given, Object more, TypeName result) {
        List<Object> arguments = new ArrayList<>(List.of(name));
        arguments.addAll(given);
        arguments.add(more);
        return new Code.Java(result, Code.Effect.VISIBLE, "$L(" + "$L, ".repeat(given.size()) + "$L)", arguments);
    }

    /** Names the stage that stops the loop or keeps it from standing alone. */
    private SourceException unsplittable(List<Step> steps) {
        List<Source> stages = Environment.sources(method, "");
        Usage usage = Usage.of(steps);
        return Stream.concat(
                        Walk.all(steps, Step.Break.class).stream()
                                .filter(exit -> !exit.mergeable())
                                .map(Step.Break::origin),
                        usage.written().stream().map(Var::origin))
                .filter(place -> stages.contains(place.source()))
                .findFirst()
                .map(place -> new SourceException(
                        place, "this stage cannot run in parallel: it needs the input in order, or more than once"))
                .orElseGet(() -> new SourceException(
                        Span.of(stages.get(0)),
                        "this pipeline cannot run in parallel: it makes no single pass over its data"));
    }

    /**
     * Adds the method that gives the pipeline as a fold. There is none for a pipeline that can be split only by index.
     *
     * @param json whether the routines for JSON have been added
     */
    void addFold(String name, TypeMirror element, boolean json) {
        TypeName item = types.name(types.boxed(element));
        TypeMirror iteratorType = types.of(Iterator.class, element);
        TypeName iterator = ParameterizedTypeName.get(ClassName.get(Iterator.class), WildcardTypeName.subtypeOf(item));
        BiFunction<Staging, Var, Value> source =
                (s, data) -> new JavaLists(s).of(new Value.Ref(data, new RefType(iterator, iteratorType, null)));
        String rows = base + "$rows";
        Stager.Staged staged;
        Parts parts;
        try {
            staged = stager.stage(iterator, source, true);
            parts = open(staged, source, rows);
        } catch (SourceException onlyByIndex) {
            return;
        }
        TypeName result = types.name(types.boxed(method.returnType()));
        List<Var> given = front(staged);
        TypeName fold = ParameterizedTypeName.get(ClassName.get(Fold.class), item, result);
        Code made = new Code.Java(
                fold,
                Code.Effect.READS,
                "$T.<$T, $T>fold($L,$W$L,$W$L)",
                List.of(
                        Partials.class,
                        item,
                        result,
                        parts.elementwise(),
                        steps(rows, given),
                        json ? steps(base, given) : "null"));
        MethodSpec.Builder spec = MethodSpec.methodBuilder(name)
                .addJavadoc("Returns {@code $L} as a fold, for another engine to run in parts.\n", method.name())
                .addModifiers(Modifier.PUBLIC)
                .returns(fold);
        method.element().getTypeParameters().forEach(variable -> spec.addTypeVariable(TypeVariableName.get(variable)));
        // A class has one method to read back all its serializable lambdas, which would outgrow the limit.
        String holder = writer.addApart(new Routine(name, fold, given, List.of(new Step.Return(made))), context);
        Code call = call(holder + "." + name, given.subList(0, given.size() - 1), given.get(given.size() - 1), fold);
        writer.fill(spec, new Routine(name, fold, given, List.of(new Step.Return(call))), context, true);
        writer.add(spec.build());
    }

    private static Code steps(String name, List<Var> given) {
        return new Code.Java(
                ClassName.OBJECT,
                Code.Effect.READS,
                "new $T<>(part$$ -> $L,$W$L,$Wstate$$ -> $L)",
                List.of(
                        Partials.Steps.class,
                        call(name + "$part", given, "part$"),
                        merging(name, given),
                        call(name + "$finish", given, "state$")));
    }
}
