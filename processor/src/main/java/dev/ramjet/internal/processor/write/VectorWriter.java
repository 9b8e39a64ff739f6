package dev.ramjet.internal.processor.write;

import com.palantir.javapoet.CodeBlock;
import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Folding;
import dev.ramjet.internal.processor.loop.Label;
import dev.ramjet.internal.processor.loop.Op;
import dev.ramjet.internal.processor.loop.Reduction;
import dev.ramjet.internal.processor.loop.Step;
import dev.ramjet.internal.processor.loop.Var;
import dev.ramjet.runtime.Lanes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Writes the same steps as its superclass, but lets a vector kernel take the start of each counted loop that can have
 * one. The scalar loop then takes the elements that are left.
 */
final class VectorWriter extends ScalarWriter {
    /** A loop shorter than this is faster without the call. */
    private static final int SHORTEST = 64;

    /** How many elements scalar code takes after a rare one, so that data full of them costs little more. */
    private static final int STRETCH = 256;

    private final Kernels kernels;
    private final String name;
    private final ClassWriter.Context context;
    private final CodeBlock.Builder declarations = CodeBlock.builder();
    private final List<Kernel> written = new ArrayList<>();
    private int arrays;

    VectorWriter(Names names, Constants constants, Kernels kernels, String name, ClassWriter.Context context) {
        super(names, constants, Set.of());
        this.kernels = kernels;
        this.name = name;
        this.context = context;
    }

    /** The kernels that the code calls. */
    List<Kernel> written() {
        return written;
    }

    CodeBlock code() {
        return declarations.add(out.build()).build();
    }

    @Override
    void labelled(Step.Labelled labelled) {
        String kernelName = written.isEmpty() ? name : name + "$" + (written.size() + 1);
        Kernel kernel = labelled instanceof Step.For counted
                ? Kernel.of(kernelName, counted, expressions.constants(), context)
                : null;
        if (kernel == null) {
            super.labelled(labelled);
            return;
        }
        Step.For loop = (Step.For) labelled;
        written.add(kernel);
        CodeBlock from = expressions.assigned(loop.from());
        CodeBlock to = expressions.write(loop.to(), Op.ADD.precedence() + 1);
        line("$L = $L;", declaration(loop.index()), from);
        String index = names.of(loop.index());
        if (!kernel.body().resumes) {
            call(kernel, index, to, loop.from().isInteger(0) ? to : CodeBlock.of("$L - $L", to, index));
            enclose(loop, CodeBlock.of("for (; $L < $L; $L++) ", index, to, index), loop.body());
            return;
        }
        names.enter();
        line("$L: while ($L < $L) {$>", names.declare(loop.label(), "resume"), index, to);
        call(kernel, index, to, CodeBlock.of("$L - $L", to, index));
        String end = names.fresh("end");
        CodeBlock stretch = CodeBlock.of("$L + $T.min($L, $L - $L)", index, Math.class, STRETCH, to, index);
        line("$T $L = $T.ENABLED ? $L : $L;", loop.index().type(), end, kernels.support(), stretch, to);
        enclose(
                new Step.Loop(new Label(), List.of()),
                CodeBlock.of("for (; $L < $L; $L++) ", index, end, index),
                loop.body());
        line("$<}");
        names.leave();
    }

    private void call(Kernel kernel, String index, CodeBlock to, CodeBlock count) {
        LaneBody body = kernel.body();
        CodeBlock.Builder worthwhile =
                CodeBlock.builder().add("$T.ENABLED && $L >= $L", kernels.support(), count, SHORTEST);
        if (body.isPlainSum()) worthwhile.add(" && !$T.JIT_VECTORIZES_SUMS", Lanes.class);
        // A long inner loop has a kernel of its own.
        if (body.innerSize != null) {
            worthwhile.add(
                    " && $L",
                    expressions.write(Folding.of(
                            Op.LESS, body.innerSize, Folding.cast(body.innerSize.type(), Code.of(SHORTEST)))));
        }
        CodeBlock limit = to;
        for (LaneExpressions.Reach reach : body.lanes.reaches) {
            CodeBlock array = expressions.write(reach.array());
            Code offset = reach.offset();
            if (offset != null) {
                limit = CodeBlock.of("$T.within($L, $L, $L)", Lanes.class, limit, array, expressions.write(offset));
            }
        }
        List<CodeBlock> present = body.lanes.reaches.stream()
                .map(reach -> CodeBlock.of("$L != null && ", expressions.write(reach.array())))
                .distinct()
                .toList();
        line("if ($L$L) {$>", CodeBlock.join(present, ""), worthwhile.build());
        List<CodeBlock> arguments = new ArrayList<>(
                kernel.parameters().stream().map(expressions::write).toList());
        Map<Reduction, String> totals = new LinkedHashMap<>();
        for (Reduction reduction : body.reductions) {
            String array = "lanes$" + ++arrays;
            declarations.add("$T[] $L = null;\n", Kernel.laneType(reduction), array);
            line("$L = $T.filled($L, $L);", array, Lanes.class, array, expressions.write(identity(reduction)));
            totals.put(reduction, array);
            arguments.add(CodeBlock.of("$L", array));
        }
        arguments.addAll(List.of(CodeBlock.of("$L", index), limit));
        line("$L = $T.$L($L);", index, kernels.name(), kernel.name(), CodeBlock.join(arguments, ", "));
        totals.forEach(this::combine);
        line("$<}");
        size += 60 + 10 * arguments.size() + 80 * totals.size();
    }

    private void combine(Reduction reduction, String array) {
        Var total = reduction.variable();
        Var lane = new Var(Kernel.laneType(reduction), "lane", total.origin(), false);
        Code value = total.is(Code.BOOLEAN)
                ? Folding.of(reduction.op() == Op.OR ? Op.UNEQUAL : Op.EQUAL, lane, Code.of(0L))
                : lane;
        names.enter();
        line("for ($L : $L) {", declaration(lane), array);
        block(List.of(new Step.Assign(total, Folding.of(reduction.op(), total, value))));
        line("}");
        names.leave();
    }

    private static Code identity(Reduction reduction) {
        boolean real = reduction.variable().is(Code.DOUBLE);
        return switch (reduction.op()) {
            case MULTIPLY -> real ? Code.of(1.0) : Code.of(1L);
            case MIN -> real ? Code.of(Double.POSITIVE_INFINITY) : Code.of(Long.MAX_VALUE);
            case MAX -> real ? Code.of(Double.NEGATIVE_INFINITY) : Code.of(Long.MIN_VALUE);
            case BIT_AND -> Code.of(-1L);
            default -> real ? Code.of(-0.0) : Code.of(0L);
        };
    }
}
