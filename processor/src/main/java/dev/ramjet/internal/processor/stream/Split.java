package dev.ramjet.internal.processor.stream;

import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Op;
import dev.ramjet.internal.processor.loop.Reduction;
import dev.ramjet.internal.processor.loop.Step;
import dev.ramjet.internal.processor.loop.Usage;
import dev.ramjet.internal.processor.loop.Var;
import dev.ramjet.internal.processor.loop.Walk;
import dev.ramjet.internal.processor.tidy.Tidy;
import dev.ramjet.internal.processor.value.Merge;
import dev.ramjet.internal.processor.value.Staging;
import dev.ramjet.internal.syntax.SourceException;
import dev.ramjet.internal.syntax.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A computation cut at its one loop, so that the loop can be run for a group, a chunk or a partition at a time.
 *
 * @param start what comes before the loop
 * @param finish what comes after it
 */
public record Split(Staging s, List<Step> start, Step.Labelled loop, List<Step> finish) {
    /** Cuts at the pass over an open list; null unless there is one pass, and it is not nested. */
    public static @Nullable Split at(Staging s, Deferred list, List<Step> staged) {
        List<Step> steps = list.merge(Deferred.resolve(staged, list.serial()));
        List<Step.Pass> passes = Walk.all(steps, Step.Pass.class).stream()
                .filter(pass -> pass.source() == list)
                .toList();
        return passes.size() == 1 && steps.contains(passes.get(0)) ? at(s, steps, steps.indexOf(passes.get(0))) : null;
    }

    public static Split at(Staging s, List<Step> steps, int loop) {
        return new Split(
                s, steps.subList(0, loop), (Step.Labelled) steps.get(loop), steps.subList(loop + 1, steps.size()));
    }

    /** The variables from before the loop that it changes. */
    public List<Var> state() {
        Usage usage = Usage.of(loop);
        return usage.written().stream().filter(usage.free()::contains).toList();
    }

    /**
     * Writes code that takes the state after a later part of the input into the variables.
     *
     * @param initial each variable's value before any input
     * @throws SourceException naming the stage, if the result depends on the order of the elements
     */
    public void merge(List<Var> state, Function<Var, Code> initial, Function<Var, Code> later, boolean reassociate) {
        for (Step.Break exit : Usage.of(loop.body()).escapes()) {
            if (!exit.mergeable()) throw ordered(exit.origin());
        }
        Span effect = s.decisions().effect();
        if (effect != null
                && Walk.allCodes(loop.body()).stream().anyMatch(c -> Usage.effect(c) == Code.Effect.VISIBLE)) {
            throw new SourceException(effect, "this stage cannot run in parallel: its effects must happen in order");
        }
        List<Step> body = Tidy.part(loop.body());
        Set<Var> assigned = Usage.of(body).written();
        Set<Merge> done = new HashSet<>();
        for (Var variable : state) {
            Merge merge = s.mergeOf(variable);
            if (merge != null) {
                // What came before the loop would count once for every part.
                if (Usage.of(start).written().contains(variable)) throw ordered(variable.origin());
                if (done.add(merge)) s.runAt(variable.origin(), () -> merge.write(later));
            } else if (assigned.contains(variable)) {
                reduce(
                        variable,
                        Reduction.of(variable, body),
                        initial.apply(variable),
                        later.apply(variable),
                        reassociate);
            }
        }
    }

    private void reduce(Var variable, @Nullable Reduction reduction, Code initial, Code later, boolean reassociate) {
        if (reduction == null) throw ordered(variable.origin());
        if (reduction.rounds() && !reassociate) {
            throw new SourceException(
                    variable.origin(),
                    "this stage cannot run in parallel: another order would round its floating-point result differently;"
                            + " set reassociate = true to allow that");
        }
        Op op = reduction.op();
        Code first = Objects.requireNonNullElse(literal(variable), initial);
        // Every part began with the initial value, which must count once.
        switch (op) {
            case GREATER, LESS -> s.when(s.op(op, later, variable), () -> s.assign(variable, later));
            case ADD -> s.assign(variable, s.op(op, variable, isZero(first) ? later : s.op(Op.SUBTRACT, later, first)));
            case BIT_XOR -> s.assign(variable, s.op(op, variable, s.op(op, later, first)));
            default -> {
                if (op == Op.MULTIPLY && !first.isInteger(1) && !first.equals(Code.of(1.0))) {
                    throw new SourceException(
                            variable.origin(), "a product can run in parallel only if it starts at 1");
                }
                s.assign(variable, s.op(op, variable, later));
            }
        }
    }

    private static boolean isZero(Code code) {
        return code.equals(Code.zero(code.type()));
    }

    private @Nullable Code literal(Var variable) {
        if (Usage.of(start).assigned().contains(variable)) return null;
        return Walk.all(start, Step.Let.class).stream()
                .filter(let -> let.target() == variable && let.value() instanceof Code.Literal)
                .map(Step.Let::value)
                .findFirst()
                .orElse(null);
    }

    /** The error for a stage that cannot be split. */
    public static SourceException ordered(Span stage) {
        return new SourceException(
                stage, "this stage cannot run in parallel: what it does with an element depends on the ones before it");
    }
}
