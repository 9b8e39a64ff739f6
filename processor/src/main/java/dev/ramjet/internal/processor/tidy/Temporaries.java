package dev.ramjet.internal.processor.tidy;

import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Folding;
import dev.ramjet.internal.processor.loop.Op;
import dev.ramjet.internal.processor.loop.Step;
import dev.ramjet.internal.processor.loop.Usage;
import dev.ramjet.internal.processor.loop.Var;
import dev.ramjet.internal.processor.loop.Walk;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Moves an expression into its only use, where that changes nothing. */
final class Temporaries {
    /** Keeps lines readable, and methods divisible. */
    private static final int MOST_PARTS = 24;

    private final Map<Var, Integer> uses = new HashMap<>();
    private final Set<Var> assigned;

    private Temporaries(List<Step> steps) {
        assigned = Usage.of(steps).assigned();
        for (Code code : Walk.allCodes(steps)) {
            if (code instanceof Var variable) uses.merge(variable, 1, Integer::sum);
        }
    }

    static List<Step> inline(List<Step> steps) {
        return new Temporaries(steps).block(steps);
    }

    private List<Step> block(List<Step> steps) {
        List<Step> result = new ArrayList<>(steps);
        result.replaceAll(step -> Walk.mapBlocks(step, this::block));
        for (int i = result.size() - 2; i >= 0; i--) {
            if (result.get(i) instanceof Step.Let let
                    && uses.getOrDefault(let.target(), 0) == 1
                    && !assigned.contains(let.target())
                    && move(let, result, i + 1)) {
                result.remove(i);
            }
        }
        return result;
    }

    private boolean move(Step.Let let, List<Step> steps, int from) {
        boolean acts = Usage.acts(let.value());
        for (int i = from; i < steps.size(); i++) {
            Step step = steps.get(i);
            if (Walk.codes(step).stream().anyMatch(code -> Usage.reads(code).contains(let.target()))) {
                if (!fits(let, step)) return false;
                steps.set(
                        i,
                        Walk.mapCodes(step, code -> Walk.substitute(code, v -> v == let.target() ? let.value() : v)));
                return true;
            }
            if (step instanceof Step.Note) continue;
            if (acts) return false;
            Usage usage = Usage.of(step);
            if (usage.read().contains(let.target())) return sink(let, steps, i);
            if (disturbs(step, usage, let.value())) return false;
        }
        return false;
    }

    /** Moves a declaration into the one branch that needs it. */
    private static boolean sink(Step.Let let, List<Step> steps, int at) {
        if (!(steps.get(at) instanceof Step.If branch) || Usage.acts(branch.test())) return false;
        steps.set(
                at,
                Walk.mapBlocks(
                        branch,
                        block -> Usage.of(block).read().contains(let.target())
                                ? Stream.concat(Stream.of(let), block.stream()).toList()
                                : block));
        return true;
    }

    private boolean fits(Step.Let let, Step user) {
        List<Code> codes = Walk.codes(user);
        boolean wholeValue = codes.equals(List.of(let.target()));
        if (user instanceof Step.For loop && Usage.reads(loop.to()).contains(let.target())) {
            return let.value().as(Op.LENGTH) != null && Collections.disjoint(Usage.reads(let.value()), assigned);
        }
        if (Usage.acts(let.value())) return wholeValue || codes.equals(List.of(Folding.of(Op.NOT, let.target())));
        if (wholeValue) return true;
        // A named value stays; so does an object that is made here, since it is the receiver or a lambda holds it.
        boolean made = let.value() instanceof Code.Java java
                && java.format().startsWith("new ")
                && let.target().hint() != null;
        int size = Walk.parts(let.value()).size()
                + codes.stream().mapToInt(code -> Walk.parts(code).size()).sum();
        return !let.target().wanted() && !made && size <= MOST_PARTS;
    }

    private static boolean disturbs(Step step, Usage usage, Code value) {
        if (!Collections.disjoint(usage.assigned(), Usage.reads(value))) return true;
        boolean callsJava = Walk.parts(value).stream().anyMatch(Code.Java.class::isInstance);
        return callsJava
                && (!usage.changed().isEmpty()
                        || Walk.allCodes(List.of(step)).stream().anyMatch(Usage::acts));
    }
}
