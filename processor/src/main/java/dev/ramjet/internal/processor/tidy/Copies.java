package dev.ramjet.internal.processor.tidy;

import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Op;
import dev.ramjet.internal.processor.loop.Step;
import dev.ramjet.internal.processor.loop.Usage;
import dev.ramjet.internal.processor.loop.Var;
import dev.ramjet.internal.processor.loop.Walk;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Replaces a variable that only copies a constant or another variable by what it copies. */
final class Copies {
    private final Set<Var> assigned;

    private Copies(Set<Var> assigned) {
        this.assigned = assigned;
    }

    static List<Step> propagate(List<Step> steps) {
        return new Copies(Usage.of(steps).assigned()).block(steps, new HashMap<>());
    }

    private List<Step> block(List<Step> steps, Map<Var, Code> copies) {
        List<Step> result = new ArrayList<>();
        for (Step original : steps) {
            Set<Var> changing = Usage.of(original).assigned();
            if (original instanceof Step.Labelled && !(original instanceof Step.Scope)) forget(copies, changing);
            Step step = Walk.mapCodes(original, code -> Walk.substitute(code, each -> copies.getOrDefault(each, each)));
            result.add(Walk.mapBlocks(step, block -> block(block, new HashMap<>(copies))));
            forget(copies, changing);
            if (step instanceof Step.Let let && isWidening(let)) copies.put(let.target(), let.value());
            if (step instanceof Step.Let let && let.value().isAtom() && isCopy(let)) {
                copies.put(let.target(), let.value());
                String name = let.target().hint();
                if (let.value() instanceof Var source && name != null && !assigned.contains(source)) {
                    if (let.target().wanted()) source.want(name);
                    source.suggest(name);
                }
            }
        }
        return result;
    }

    /** Java widens an {@code int} by itself, so that takes no variable. */
    private boolean isWidening(Step.Let let) {
        Code.Operation cast = let.value().as(Op.CAST);
        return cast != null
                && cast.is(Code.LONG)
                && cast.left() instanceof Var source
                && source.is(Code.INT)
                && !assigned.contains(source)
                && !assigned.contains(let.target())
                && !let.target().wanted();
    }

    private boolean isCopy(Step.Let let) {
        boolean isNull = let.value() instanceof Code.Literal literal && literal.value() == null;
        return !assigned.contains(let.target()) && let.value().is(let.target().type()) && !isNull;
    }

    private static void forget(Map<Var, Code> copies, Set<Var> changed) {
        if (!changed.isEmpty()) {
            copies.values().removeIf(value -> value instanceof Var source && changed.contains(source));
        }
    }
}
