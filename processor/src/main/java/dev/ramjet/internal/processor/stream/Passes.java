package dev.ramjet.internal.processor.stream;

import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Exits;
import dev.ramjet.internal.processor.loop.Folding;
import dev.ramjet.internal.processor.loop.Label;
import dev.ramjet.internal.processor.loop.Op;
import dev.ramjet.internal.processor.loop.Step;
import dev.ramjet.internal.processor.loop.Usage;
import dev.ramjet.internal.processor.loop.Var;
import dev.ramjet.internal.processor.loop.Walk;
import dev.ramjet.internal.processor.value.Staging;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Makes one pass of several over the same list, where the later ones do not need the results of the earlier. */
record Passes(Staging s, Deferred source) {
    List<Step> merge(List<Step> block) {
        List<Step> steps = new ArrayList<>(block);
        steps.replaceAll(step -> Walk.mapBlocks(step, this::merge));
        for (int first = 0; first < steps.size(); first++) {
            if (!isPass(steps.get(first))) continue;
            List<Step.Pass> passes = new ArrayList<>(List.of((Step.Pass) steps.get(first)));
            List<Step> before = new ArrayList<>();
            List<Step> after = new ArrayList<>();
            int end = gather(steps, first, passes, before, after);
            if (passes.size() == 1) continue;
            before.add(join(passes, before));
            steps.subList(first, end).clear();
            steps.addAll(first, after);
            steps.addAll(first, before);
            first += before.size() - 1;
        }
        return steps;
    }

    /** Sorts the steps that follow a pass into other passes, steps that can go before them all, and the rest. */
    private int gather(List<Step> steps, int first, List<Step.Pass> passes, List<Step> before, List<Step> after) {
        Set<Var> pending = new HashSet<>();
        Set<Var> needed = new HashSet<>();
        int end = first;
        for (; end < steps.size() && steps.subList(end, steps.size()).stream().anyMatch(this::isPass); end++) {
            Step step = steps.get(end);
            Usage usage = Usage.of(step);
            if (!usage.escapes().isEmpty()) return Math.max(end, first + 1);
            boolean independent =
                    Collections.disjoint(usage.free(), pending) && Collections.disjoint(usage.written(), needed);
            if (independent && !isPass(step)) {
                before.add(step);
                continue;
            }
            if (end > first && independent) {
                passes.add((Step.Pass) step);
            } else if (end > first) {
                after.add(step);
            }
            pending.addAll(usage.written());
            pending.addAll(usage.declared());
            needed.addAll(usage.read());
        }
        return end;
    }

    private boolean isPass(Step step) {
        return step instanceof Step.Pass pass && pass.source() == source;
    }

    /** A pass that stops early gets a flag, and the joint one stops when all have. */
    private Step.Pass join(List<Step.Pass> passes, List<Step> declarations) {
        List<Var> element = passes.get(0).element().stream().map(Var::twin).toList();
        List<Step> body = new ArrayList<>();
        Code allDone = Code.TRUE;
        for (Step.Pass pass : passes) {
            for (int i = 0; i < element.size(); i++) {
                body.add(new Step.Let(pass.element().get(i), element.get(i)));
            }
            Guarded guarded = guard(s, pass);
            declarations.addAll(guarded.declaration());
            body.addAll(guarded.body());
            allDone = Folding.of(Op.AND, allDone, guarded.done());
        }
        Label label = new Label();
        if (!allDone.equals(Code.FALSE)) {
            body.add(new Step.If(allDone, List.of(new Step.Break(label, s.span(), true)), List.of()));
        }
        return new Step.Pass(label, source, element, body);
    }

    /** A pass's body that does nothing more once it has stopped, in place of leaving its loop. */
    record Guarded(List<Step> declaration, Code done, List<Step> body) {}

    static Guarded guard(Staging s, Step.Pass pass) {
        List<Step.Break> exits = Usage.of(pass.body()).escapes();
        if (exits.isEmpty()) return new Guarded(List.of(), Code.FALSE, pass.body());
        Optional<Step.Break> ordered =
                exits.stream().filter(exit -> !exit.mergeable()).findFirst();
        Var done = new Var(Code.BOOLEAN, "done", ordered.orElse(exits.get(0)).origin(), true);
        if (ordered.isEmpty()) s.mergeBy(List.of(done), later -> s.assign(done, s.op(Op.OR, done, later.apply(done))));
        Label element = new Label();
        List<Step> body = Exits.redirect(
                pass.body(),
                pass.label(),
                exit -> List.of(new Step.Assign(done, Code.TRUE), new Step.Break(element, exit.origin(), true)));
        Step guarded = new Step.If(Folding.of(Op.NOT, done), List.of(new Step.Scope(element, body)), List.of());
        return new Guarded(List.of(new Step.Let(done, Code.FALSE)), done, List.of(guarded));
    }
}
