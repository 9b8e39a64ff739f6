package dev.ramjet.internal.processor.write;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Reduction;
import dev.ramjet.internal.processor.loop.Step;
import dev.ramjet.internal.processor.loop.Usage;
import dev.ramjet.internal.processor.loop.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * The vector form of one counted loop: a method that takes whole vectors from a range, and returns where it stopped.
 *
 * <p>It works in strips, each a call of its own, and keeps its totals in arrays between them. That way the JIT compiles
 * the strip as a whole method early on. A loop that is compiled while it runs (on-stack replacement) would box its
 * vectors in every iteration, and one long call is just what a batch job makes.
 *
 * @param parameters the variables that it reads; an array for each reduction and the range follow them
 */
record Kernel(String name, LaneBody body, List<Var> parameters, List<MethodSpec> methods) {
    private static final int STRIP = 2048;

    /** Null if the loop cannot be vectorized. */
    static @Nullable Kernel of(String name, Step.For loop, Constants constants, ClassWriter.Context context) {
        Names names = new Names();
        Set<Var> free = Usage.of(loop).free();
        free.forEach(names::declare);
        String index = names.declare(loop.index());
        ScalarWriter writer = new ScalarWriter(names, constants, Set.of());
        Map<Reduction, String> vectors = new HashMap<>();
        Function<Reduction, String> vector = each ->
                vectors.computeIfAbsent(each, key -> names.fresh(key.variable().hint() + "s"));
        LaneBody body;
        try {
            body = new LaneBody(writer, loop, vector, context.reassociate());
        } catch (LaneExpressions.Unfit unfit) {
            return null;
        }
        List<Var> parameters = free.stream().filter(names::isUsed).toList();
        List<ParameterSpec> given = new ArrayList<>();
        parameters.forEach(each ->
                given.add(ParameterSpec.builder(each.type(), names.of(each)).build()));
        CodeBlock.Builder load = CodeBlock.builder();
        CodeBlock.Builder store = CodeBlock.builder();
        for (Reduction reduction : body.reductions) {
            Species species = Species.computing(reduction.variable().type());
            String array = names.fresh(reduction.variable().hint() + "Lanes");
            given.add(ParameterSpec.builder(ArrayTypeName.of(laneType(reduction)), array)
                    .build());
            load.add(
                    "$T $L = $T.fromArray($L, $L, 0);\n",
                    species.vector(),
                    vector.apply(reduction),
                    species.vector(),
                    species,
                    array);
            store.add("$L.intoArray($L, 0);\n", vector.apply(reduction), array);
            body.lanes.species.add(species);
        }
        TypeName type = loop.index().type();
        String from = names.fresh("from");
        String to = names.fresh("to");
        String end = names.fresh("end");
        Function<String, MethodSpec.Builder> method = each -> MethodSpec.methodBuilder(each)
                .addModifiers(Modifier.STATIC)
                .addTypeVariables(context.variables())
                .returns(type)
                .addParameters(given)
                .addParameter(type, from)
                .addParameter(type, to)
                .addCode("$T $L = $L;\n", type, index, from);
        String arguments = given.stream().map(each -> each.name() + ", ").collect(Collectors.joining());
        MethodSpec driver = method.apply(name)
                .beginControlFlow("while ($L - $L > $L)", to, index, STRIP)
                .addCode("$T $L = $L + $L;\n", type, end, index, STRIP)
                .addCode("$L = $L$$strip($L$L, $L);\n", index, name, arguments, index, end)
                .addCode("if ($L < $L) return $L;\n", index, end, index)
                .endControlFlow()
                .addCode("return $L$$strip($L$L, $L);\n", name, arguments, index, to)
                .build();
        // JDK 17 boxes a vector that is carried around two loops.
        boolean nested = body.innerSize != null;
        MethodSpec.Builder strip = method.apply(name + "$strip")
                .addModifiers(Modifier.PRIVATE)
                .addCode("$T $L = $L - LONGS.length() + 1;\n", type, end, to)
                .addCode(nested ? CodeBlock.of("") : load.build())
                .beginControlFlow("for (; $L < $L; $L += LONGS.length())", index, end, index)
                .addCode(nested ? load.build() : CodeBlock.of(""));
        CodeBlock stop = CodeBlock.of("$Lreturn $L;", store.build(), index);
        body.lines(stop).forEach(line -> strip.addCode("$L\n", line));
        strip.addCode(nested ? store.build() : CodeBlock.of(""))
                .endControlFlow()
                .addCode(nested ? CodeBlock.of("") : store.build())
                .addCode("return $L;\n", index);
        return new Kernel(name, body, parameters, List.of(driver, strip.build()));
    }

    /** A flag's lane is nonzero once it has seen what decides the flag. */
    static TypeName laneType(Reduction reduction) {
        return reduction.variable().is(Code.DOUBLE) ? Code.DOUBLE : Code.LONG;
    }
}
