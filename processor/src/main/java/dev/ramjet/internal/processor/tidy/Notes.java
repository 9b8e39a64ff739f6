package dev.ramjet.internal.processor.tidy;

import dev.ramjet.internal.processor.loop.Step;
import dev.ramjet.internal.processor.loop.Walk;
import dev.ramjet.internal.syntax.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Leaves one comment for each stage, where its work is. */
final class Notes {
    private Notes() {}

    /** Drops marks, and all but the first of a stage's most deeply looped notes. */
    static List<Step> thin(List<Step> steps) {
        Map<Source, Integer> deepest = new HashMap<>();
        measure(steps, 0, deepest);
        return keep(steps, 0, deepest);
    }

    private static void measure(List<Step> steps, int depth, Map<Source, Integer> deepest) {
        for (Step step : steps) {
            if (step instanceof Step.Note note) deepest.merge(note.stage(), depth, Math::max);
            Walk.blocks(step).forEach(block -> measure(block, inside(step, depth), deepest));
        }
    }

    private static List<Step> keep(List<Step> steps, int depth, Map<Source, Integer> deepest) {
        List<Step> kept = new ArrayList<>();
        for (Step step : steps) {
            boolean dropped = step instanceof Step.Mark
                    || (step instanceof Step.Note note && !deepest.remove(note.stage(), depth));
            if (!dropped) kept.add(Walk.mapBlocks(step, block -> keep(block, inside(step, depth), deepest)));
        }
        return kept;
    }

    private static int inside(Step step, int depth) {
        return step instanceof Step.For || step instanceof Step.Loop ? depth + 1 : depth;
    }

    /** The steps with no note at any depth. */
    static List<Step> erased(List<Step> steps) {
        return Walk.rewrite(steps, step -> without(List.of(step)));
    }

    /** The steps that write code. */
    static List<Step> without(List<Step> steps) {
        return steps.stream().filter(step -> !(step instanceof Step.Note)).toList();
    }
}
