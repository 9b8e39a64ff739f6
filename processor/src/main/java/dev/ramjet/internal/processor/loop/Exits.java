package dev.ramjet.internal.processor.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** How control leaves steps, by Java's rules of reachability. */
public final class Exits {
    private Exits() {}

    /** Whether control can come out at the end. */
    public static boolean completes(List<Step> steps) {
        return steps.stream().allMatch(Exits::completes);
    }

    public static boolean completes(Step step) {
        if (step instanceof Step.Break || step instanceof Step.Throw || step instanceof Step.Return) return false;
        if (step instanceof Step.If branch) return completes(branch.then()) || completes(branch.otherwise());
        if (step instanceof Step.Using using) return completes(using.body());
        if (step instanceof Step.Loop loop) return isLeft(loop);
        return !(step instanceof Step.Scope scope) || completes(scope.body()) || isLeft(scope);
    }

    public static boolean isLeft(Step.Labelled labelled) {
        return leaves(labelled.body(), labelled.label());
    }

    public static boolean leaves(List<Step> steps, Label label) {
        return Walk.all(steps, Step.Break.class).stream().anyMatch(exit -> exit.label() == label);
    }

    /** The steps with each break to the label replaced. */
    public static List<Step> redirect(List<Step> steps, Label label, Function<Step.Break, List<Step>> replacement) {
        return Walk.rewrite(
                steps,
                step -> step instanceof Step.Break exit && exit.label() == label
                        ? replacement.apply(exit)
                        : List.of(step));
    }

    /** Drops what cannot be reached, and dissolves each scope as far as its breaks allow. */
    public static List<Step> flatten(List<Step> steps) {
        List<Step> result = new ArrayList<>();
        for (Step original : steps) {
            Step step = Walk.mapBlocks(original, Exits::flatten);
            result.addAll(step instanceof Step.Scope scope ? dissolve(scope.label(), scope.body()) : List.of(step));
            if (!completes(step)) break;
        }
        return result;
    }

    private static List<Step> dissolve(Label label, List<Step> body) {
        int first = 0;
        while (first < body.size() && !leaves(body.subList(first, first + 1), label)) first++;
        List<Step> result = new ArrayList<>(body.subList(0, first));
        List<Step> rest = body.subList(first, body.size());
        if (rest.isEmpty()) return result;
        Step head = rest.get(0);
        if (head instanceof Step.Break) return result;
        if (rest.size() > 1) {
            result.add(new Step.Scope(label, List.copyOf(rest)));
        } else if (head instanceof Step.Labelled inner) {
            result.addAll(redirect(
                    rest, label, exit -> List.of(new Step.Break(inner.label(), exit.origin(), exit.mergeable()))));
        } else {
            result.add(Walk.mapBlocks(head, block -> dissolve(label, block)));
        }
        return result;
    }
}
