package dev.ramjet.internal.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Exits;
import dev.ramjet.internal.processor.loop.Step;
import dev.ramjet.internal.processor.loop.Usage;
import dev.ramjet.internal.processor.loop.Var;
import dev.ramjet.internal.syntax.Span;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Adds routines to the class that implements a pipeline interface. */
public final class ClassWriter {
    private final ClassName name;
    private final TypeSpec.Builder type;
    private final boolean vectors;
    private final Constants constants = new Constants();
    private final Kernels kernels;

    /**
     * What every method for one {@code @Pipe} declares.
     *
     * @param variables the type variables of the class and of the method
     * @param reassociate whether floating-point sums may be reordered
     */
    public record Context(Span origin, List<TypeVariableName> variables, List<TypeName> thrown, boolean reassociate) {}

    /** Vector code is written only where the compilation has its module. */
    public ClassWriter(ClassName name, TypeSpec.Builder type, boolean vectors) {
        this.name = name;
        this.type = type;
        this.vectors = vectors;
        this.kernels = new Kernels(name);
    }

    public ClassName name() {
        return name;
    }

    public void add(TypeSpec nested) {
        type.addType(nested);
    }

    public void add(MethodSpec method) {
        type.addMethod(method);
    }

    /** Adds a class that holds only this static method, and returns its name. */
    public String addApart(Routine routine, Context context) {
        MethodSpec.Builder method = staticMethod(routine, context);
        fill(method, routine, context, false);
        String holder = "Lambdas$" + routine.name();
        type.addType(TypeSpec.classBuilder(holder)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .addMethod(method.build())
                .build());
        return holder;
    }

    /** Adds a private static method. Returns whether it calls vector code. */
    public boolean addStatic(Routine routine, Context context) {
        MethodSpec.Builder method = staticMethod(routine, context).addModifiers(Modifier.PRIVATE);
        boolean vectorized = fill(method, routine, context, false);
        type.addMethod(method.build());
        return vectorized;
    }

    /** Gives a method its parameters and body. Returns whether it calls vector code. */
    public boolean fill(MethodSpec.Builder method, Routine routine, Context context, boolean instance) {
        Names names = parameters(method, routine, instance);
        CodeBlock arguments = CodeBlock.join(
                routine.parameters().stream()
                        .map(each -> CodeBlock.of("$L", names.of(each)))
                        .toList(),
                ", ");
        boolean returns = !routine.result().equals(TypeName.VOID);
        if (Size.of(routine.body()) > Size.LIMIT) {
            ClassName frame = frame(routine, context);
            method.addStatement("$L$T.run($L)", returns ? "return " : "", frame, arguments);
            return false;
        }
        if (vectors) {
            Names own = parameters(MethodSpec.methodBuilder("scratch"), routine, instance);
            VectorWriter writer = new VectorWriter(own, constants, kernels, routine.name(), context);
            writer.steps(routine.body());
            if (writer.size <= Size.LIMIT) {
                kernels.addAll(writer.written());
                method.addCode(writer.code());
                return !writer.written().isEmpty();
            }
        }
        ScalarWriter writer = new ScalarWriter(names, constants, Set.of());
        writer.steps(routine.body());
        method.addCode(writer.out.build());
        return false;
    }

    private static Names parameters(MethodSpec.Builder method, Routine routine, boolean instance) {
        Names names = new Names();
        for (Var parameter : routine.parameters()) {
            if (instance && parameter == routine.parameters().get(0)) names.fix(parameter, "this");
            else method.addParameter(parameter.type(), names.declare(parameter));
        }
        return names;
    }

    private static MethodSpec.Builder staticMethod(Routine routine, Context context) {
        return MethodSpec.methodBuilder(routine.name())
                .addModifiers(Modifier.STATIC)
                .addTypeVariables(context.variables())
                .addExceptions(context.thrown())
                .returns(routine.result());
    }

    private ClassName frame(Routine routine, Context context) {
        ClassName frame = name.nestedClass("Frame$" + routine.name());
        Outliner outliner = new Outliner(context.origin());
        List<Step> main = new ArrayList<>(outliner.shrink(routine.body()));
        if (Exits.completes(main) && !routine.result().equals(TypeName.VOID)) {
            ClassName error = ClassName.get(AssertionError.class);
            main.add(new Step.Throw(new Code.Java(error, Code.Effect.READS, "new $T()", List.of(error))));
        }
        List<Routine> parts = new ArrayList<>(outliner.parts());
        parts.add(new Routine("part0", routine.result(), List.of(), main));
        Set<Var> fields = new LinkedHashSet<>(routine.parameters());
        parts.forEach(part -> fields.addAll(Usage.of(part.body()).declared()));
        TypeSpec.Builder spec = TypeSpec.classBuilder(frame)
                .addJavadoc("The variables of a pipeline that is too long for one method.\n")
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .addTypeVariables(context.variables());
        Names names = new Names();
        fields.forEach(field -> spec.addField(field.type(), names.declare(field), Modifier.PRIVATE));
        TypeName self = context.variables().isEmpty()
                ? frame
                : ParameterizedTypeName.get(frame, context.variables().toArray(TypeName[]::new));
        MethodSpec.Builder run = staticMethod(new Routine("run", routine.result(), List.of(), List.of()), context);
        String instance = names.fresh("frame");
        run.addStatement("$T $L = new $T()", self, instance, self);
        for (Var parameter : routine.parameters()) {
            run.addParameter(parameter.type(), names.of(parameter))
                    .addStatement("$L.$L = $L", instance, names.of(parameter), names.of(parameter));
        }
        spec.addMethod(
                run.addStatement("$L$L.part0()", routine.result().equals(TypeName.VOID) ? "" : "return ", instance)
                        .build());
        for (Routine part : parts) {
            ScalarWriter writer = new ScalarWriter(names, constants, fields);
            writer.steps(part.body());
            spec.addMethod(MethodSpec.methodBuilder(part.name())
                    .addModifiers(Modifier.PRIVATE)
                    .addExceptions(context.thrown())
                    .returns(part.result())
                    .addCode(writer.out.build())
                    .build());
        }
        type.addType(spec.build());
        return frame;
    }

    /** Adds what the methods share. */
    public void finish() {
        type.addTypes(constants.holders());
        type.addTypes(kernels.classes());
    }
}
