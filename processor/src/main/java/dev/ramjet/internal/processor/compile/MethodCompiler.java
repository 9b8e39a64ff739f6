package dev.ramjet.internal.processor.compile;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.ramjet.Json;
import dev.ramjet.geometry.Rect;
import dev.ramjet.geometry.Rects;
import dev.ramjet.internal.processor.interop.JavaLists;
import dev.ramjet.internal.processor.json.JsonReader;
import dev.ramjet.internal.processor.loop.Step;
import dev.ramjet.internal.processor.loop.Var;
import dev.ramjet.internal.processor.model.JavaTypes;
import dev.ramjet.internal.processor.model.Parameter;
import dev.ramjet.internal.processor.model.PipeMethod;
import dev.ramjet.internal.processor.model.PipelineModel;
import dev.ramjet.internal.processor.tidy.Tidy;
import dev.ramjet.internal.processor.value.Staging;
import dev.ramjet.internal.processor.value.Value;
import dev.ramjet.internal.processor.write.ClassWriter;
import dev.ramjet.internal.processor.write.Routine;
import dev.ramjet.internal.syntax.SourceException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.BaseStream;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * Compiles the {@code @Pipe} methods of one interface.
 *
 * <p>The way of a pipeline: {@link Stager} runs the staged interpreter over the stages, which leaves steps of the loop
 * form; {@link ParallelCompiler} cuts those at their loop if asked to; {@link Tidy} removes what staging left behind;
 * and {@link ClassWriter} writes them as scalar Java, and again with vector loops.
 */
public final class MethodCompiler {
    private final JavaTypes types;
    private final PipelineModel model;
    private final ClassWriter writer;
    private final Set<String> names = new HashSet<>();

    public MethodCompiler(JavaTypes types, PipelineModel model, ClassWriter writer) {
        this.types = types;
        this.model = model;
        this.writer = writer;
    }

    /**
     * Adds the method and whatever it needs to the class.
     *
     * @throws SourceException for a mistake in a stage
     */
    public void compile(PipeMethod method) {
        String base = unique(method.name());
        String prefix = Character.toUpperCase(base.charAt(0)) + base.substring(1) + "$Reader" + names.size();
        Readers readers = new Readers(types, method, writer.name(), prefix);
        Stager stager = new Stager(types, model, method, readers);
        List<TypeVariableName> own = method.element().getTypeParameters().stream()
                .map(TypeVariableName::get)
                .toList();
        List<TypeVariableName> variables = new ArrayList<>(own);
        model.type().getTypeParameters().stream()
                .map(TypeVariableName::get)
                .filter(outer -> own.stream().noneMatch(inner -> inner.name().equals(outer.name())))
                .forEach(variables::add);
        List<TypeName> thrown = method.thrown().stream().map(types::name).toList();
        ClassWriter.Context context = new ClassWriter.Context(
                stager.origin(), variables, method.parallel() ? List.of() : thrown, method.reassociate());

        Parameter data = method.parameters().get(method.parameters().size() - 1);
        boolean isJson = types.is(data.type(), Json.class);
        JsonReader reader = readers.of(data);
        BiFunction<Staging, Var, Value> source = (s, variable) -> stager.argument(s, variable, data);
        Stager.Staged staged = stager.stage(types.name(data.type()), source, isJson && method.parallel());

        ParallelCompiler parallel = new ParallelCompiler(stager, writer, context, base);
        Routine routine;
        if (!method.parallel()) {
            routine = new Routine(
                    base, types.name(method.returnType()), staged.parameters(), Tidy.method(staged.steps()));
        } else if (reader != null) {
            routine = parallel.overJson(staged, source, reader.listElements());
        } else {
            refuseUnsplittable(stager, data);
            routine = parallel.overIndexes(staged);
        }

        MethodSpec.Builder spec = MethodSpec.methodBuilder(method.name())
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .addTypeVariables(own)
                .addExceptions(thrown)
                .returns(routine.result());
        boolean vectorized = writer.fill(spec, routine, context, true) || parallel.vectorized();
        List<Step> plan = parallel.written().isEmpty() ? routine.body() : parallel.written();
        writer.add(spec.varargs(method.element().isVarArgs())
                .addJavadoc("$L", PlanText.of(method, plan, vectorized))
                .build());
        if (method.parallel() && method.returnType().getKind() != TypeKind.VOID) {
            TypeMirror element = types.is(data.type(), Rects.class)
                    ? types.of(Rect.class)
                    : new JavaLists(staged.s()).elementType(data.type());
            if (element != null) parallel.addFold(foldName(method), element, isJson);
        }
        readers.write().forEach(writer::add);
    }

    private void refuseUnsplittable(Stager stager, Parameter data) {
        TypeMirror type = data.type();
        if (Stream.of(Iterable.class, Iterator.class, BaseStream.class).anyMatch(kind -> types.is(type, kind))
                && !types.is(type, List.class)) {
            throw new SourceException(
                    stager.origin(),
                    "parallel = true needs an array, a List, @Columns or Json, but this is " + types.describe(type));
        }
    }

    private String foldName(PipeMethod method) {
        types.elements().getAllMembers(model.type()).stream()
                .filter(member -> member.getSimpleName().toString().endsWith("Fold"))
                .forEach(member -> names.add(member.getSimpleName().toString()));
        return unique(method.name() + "Fold");
    }

    /** Overloads get numbers. */
    private String unique(String name) {
        String candidate = name;
        for (int number = 2; !names.add(candidate); number++) candidate = name + number;
        return candidate;
    }
}
