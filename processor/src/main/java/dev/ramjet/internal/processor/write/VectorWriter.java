package dev.ramjet.internal.processor.write;

import com.palantir.javapoet.CodeBlock;
import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Folding;
import dev.ramjet.internal.processor.loop.Label;
import dev.ramjet.internal.processor.loop.Op;
import dev.ramjet.internal.processor.loop.Reduction;
import dev.ramjet.internal.processor.loop.Step;
import dev.ramjet.internal.processor.loop.Usage;
import dev.ramjet.internal.processor.loop.Var;
import dev.ramjet.internal.processor.loop.Walk;
import dev.ramjet.runtime.Lanes;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes the same steps as its superclass, but puts a vector loop before each counted loop that can have one. The
 * scalar loop then takes the elements that are left.
 */
final class VectorWriter extends ScalarWriter {
    /** How many elements scalar code takes after a rare one, so that data full of them costs little more. */
    private static final int STRETCH = 128;

    private final boolean reassociate;
    private final Set<Species> species = EnumSet.noneOf(Species.class);

    /** The vectors of the reductions that a surrounding loop has declared. */
    private final Map<Reduction, String> accumulators = new HashMap<>();

    VectorWriter(Names names, Constants constants, boolean reassociate) {
        super(names, constants, Set.of());
        this.reassociate = reassociate;
    }

    /** The species that were used: none if no loop was vectorized. */
    Set<Species> species() {
        return species;
    }

    @Override
    void labelled(Step.Labelled labelled) {
        LaneBody trial = labelled instanceof Step.For loop ? trial(loop) : null;
        if (trial != null) {
            vectorize((Step.For) labelled, trial);
            return;
        }
        // Lanes are added up once, after the outermost loop that reads the total for nothing else.
        List<Reduction> kept = Usage.of(labelled).escapes().isEmpty()
                ? Walk.all(labelled.body(), Step.For.class).stream()
                        .map(this::trial)
                        .filter(Objects::nonNull)
                        .flatMap(inner -> inner.reductions.stream())
                        .filter(each -> each.equals(Reduction.of(each.variable(), List.of(labelled))))
                        .filter(each -> !Usage.of(labelled).declared().contains(each.variable()))
                        .distinct()
                        .toList()
                : List.of();
        accumulating(kept, () -> super.labelled(labelled));
    }

    /** The body as it would be written, or null if it cannot be. */
    private @Nullable LaneBody trial(Step.For loop) {
        Names scratch = new Names();
        Usage usage = Usage.of(loop);
        usage.free().forEach(scratch::declare);
        scratch.declare(loop.index());
        try {
            return new LaneBody(new ScalarWriter(scratch, expressions.constants(), Set.of()), loop, each -> "lanes", reassociate);
        } catch (LaneExpressions.Unfit unfit) {
            return null;
        }
    }

    private void vectorize(Step.For loop, LaneBody trial) {
        species.addAll(trial.lanes.species);
        CodeBlock from = expressions.assigned(loop.from());
        CodeBlock limit = expressions.write(loop.to(), Op.ADD.precedence());
        for (LaneExpressions.Reach reach : trial.lanes.reaches) {
            CodeBlock array = expressions.write(reach.array());
            Code offset = reach.offset();
            limit = offset == null
                    ? CodeBlock.of("($L == null ? 0 : $L)", array, limit)
                    : CodeBlock.of("$T.within($L, $L, $L)", Lanes.class, limit, array, expressions.write(offset));
        }
        line("$L = $L;", declaration(loop.index()), from);
        String index = names.of(loop.index());
        String bound = names.fresh("bound");
        line("$T $L = $L - LONGS.length() + 1;", loop.index().type(), bound, limit);
        CodeBlock to = expressions.write(loop.to(), Op.SHIFT_LEFT.precedence());
        if (!trial.resumes) {
            lanes(loop, trial, bound);
            enclose(loop, CodeBlock.of("for (; $L < $L; $L++) ", index, to, index), loop.body());
            return;
        }
        names.enter();
        line("$L: while ($L < $L) {$>", names.declare(loop.label(), "resume"), index, to);
        lanes(loop, trial, bound);
        String end = names.fresh("end");
        line("$T $L = $L + $T.min($L, $L - $L);", loop.index().type(), end, index, Math.class, STRETCH, to, index);
        enclose(new Step.Loop(new Label(), List.of()), CodeBlock.of("for (; $L < $L; $L++) ", index, end, index), loop.body());
        line("$<}");
        names.leave();
    }

    private void lanes(Step.For loop, LaneBody trial, String bound) {
        String index = names.of(loop.index());
        accumulating(List.copyOf(trial.reductions), () -> {
            line("for (; $L < $L; $L += LONGS.length()) {$>", index, bound, index);
            names.enter();
            LaneBody body = new LaneBody(this, loop, each -> Objects.requireNonNull(accumulators.get(each)), reassociate);
            body.lines().forEach(code -> line("$L", code));
            names.leave();
            line("$<}");
            size += 100 + 30 * body.lanes.operations + Size.of(loop.body());
        });
    }

    private void accumulating(List<Reduction> reductions, Runnable loop) {
        List<Reduction> own = reductions.stream().filter(each -> !accumulators.containsKey(each)).toList();
        for (Reduction reduction : own) {
            Species kind = Species.computing(reduction.variable().type());
            String name = names.fresh(names.of(reduction.variable()) + "Lanes");
            accumulators.put(reduction, name);
            species.addAll(List.of(Species.LONGS, kind));
            line("$T $L = $T.broadcast($L, $L);", kind.vector(), name, kind.vector(), kind, expressions.write(identity(reduction)));
        }
        loop.run();
        for (Reduction reduction : own) {
            Var total = reduction.variable();
            String operator = reduction.op() == Op.MULTIPLY ? "MUL" : reduction.op().name().replace("BIT_", "");
            Code lanes = new Code.Java(
                    total.type(), Code.Effect.READS, "$L.reduceLanes($T.$L)",
                    List.of(Objects.requireNonNull(accumulators.remove(reduction)), Species.OPERATORS, operator));
            step(new Step.Assign(total, Folding.of(reduction.op(), total, lanes)));
        }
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
