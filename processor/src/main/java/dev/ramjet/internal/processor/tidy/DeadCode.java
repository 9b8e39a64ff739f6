package dev.ramjet.internal.processor.tidy;

import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Step;
import dev.ramjet.internal.processor.loop.Usage;
import dev.ramjet.internal.processor.loop.Var;
import dev.ramjet.internal.processor.loop.Walk;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Removes work that nothing depends on. */
final class DeadCode {
    private final Set<Var> declared;
    private final Set<Var> live = new HashSet<>();

    /** The objects that are made here, and so matter only if something reads them. */
    private final Set<Var> made = new HashSet<>();

    private DeadCode(List<Step> steps) {
        Usage usage = Usage.of(steps);
        declared = usage.declared();
        for (Step.Let let : Walk.all(steps, Step.Let.class)) {
            boolean isNew =
                    let.value() instanceof Code.Java java && java.format().startsWith("new ");
            if (isNew && !usage.assigned().contains(let.target())) made.add(let.target());
        }
    }

    static List<Step> remove(List<Step> steps) {
        DeadCode pass = new DeadCode(steps);
        int before;
        List<Step> kept;
        do {
            before = pass.live.size();
            kept = pass.block(steps);
        } while (pass.live.size() > before);
        return kept;
    }

    /** Goes backwards, so that one round finds all but what a later iteration needs. */
    private List<Step> block(List<Step> steps) {
        Deque<Step> kept = new ArrayDeque<>();
        for (int i = steps.size() - 1; i >= 0; i--) {
            Step step = Walk.mapBlocks(steps.get(i), this::block);
            Var target =
                    step instanceof Step.Let let ? let.target() : step instanceof Step.Assign set ? set.target() : null;
            if (target != null && declared.contains(target) && !live.contains(target)) {
                Code value = Walk.codes(step).get(0);
                if (!Usage.acts(value) || isUnseen(value)) continue;
                step = new Step.Do(value);
            } else if (step instanceof Step.Do run && isUnseen(run.code())) {
                continue;
            } else if (isIdle(step)) {
                List<Step> notes =
                        Walk.blocks(step).stream().flatMap(List::stream).toList();
                for (int k = notes.size() - 1; k >= 0; k--) kept.push(notes.get(k));
                continue;
            }
            Walk.codes(step).forEach(code -> live.addAll(Usage.reads(code)));
            kept.push(step);
        }
        return new ArrayList<>(kept);
    }

    /** Whether all that an expression does is to change an object that nothing reads. */
    private boolean isUnseen(Code code) {
        List<Code> operands = Walk.operands(code);
        return code instanceof Code.Java java
                && java.effect() == Code.Effect.WRITES
                && operands.get(0) instanceof Var receiver
                && made.contains(receiver)
                && !live.contains(receiver)
                && operands.stream().noneMatch(Usage::acts);
    }

    private static boolean isIdle(Step step) {
        return (step instanceof Step.If || step instanceof Step.For)
                && Walk.codes(step).stream().noneMatch(Usage::acts)
                && Walk.blocks(step).stream()
                        .allMatch(block -> Notes.without(block).isEmpty());
    }
}
