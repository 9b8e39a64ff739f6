package dev.ramjet.internal.processor.tidy;

import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Label;
import dev.ramjet.internal.processor.loop.Op;
import dev.ramjet.internal.processor.loop.Step;
import dev.ramjet.internal.processor.loop.Usage;
import dev.ramjet.internal.processor.loop.Var;
import dev.ramjet.internal.processor.loop.Walk;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a loop's body does while none of its counters has reached its bound: no {@code take} has run out, and no paused
 * list has to move to its next run.
 */
final class UsualPath {
    /** A variable that moves by the same amount in each iteration. */
    record Counter(Var variable, boolean rises, Code amount) {}

    /** A value that a counter is assumed to stay short of. */
    record Bound(Var counter, Code value) {}

    /** The body, with no test of a bound and no jump. Each counter is assigned once, at its top level. */
    final List<Step> steps = new ArrayList<>();

    final Map<Var, Counter> counters = new LinkedHashMap<>();

    /** For each bound, whether it is tested after its counter has moved. */
    final Map<Bound, Boolean> bounds = new LinkedHashMap<>();

    /** The operator by which the body steps each variable. */
    private final Map<Var, Op> directions = new HashMap<>();

    private final Map<Var, Code> definitions = new HashMap<>();
    private final Set<Var> moved = new HashSet<>();
    private @Nullable Label leaving;

    private UsualPath() {}

    /** Null if the body has no such path, or does more on it than arithmetic, beside which the tests cost nothing. */
    static @Nullable UsualPath of(Step.For loop) {
        UsualPath path = new UsualPath();
        for (Step.Assign assign : Walk.all(loop.body(), Step.Assign.class)) {
            Code.Operation move = move(assign);
            if (move != null) path.directions.put(assign.target(), move.op());
        }
        boolean straight = path.follow(loop.body()) && path.leaving == null && !path.bounds.isEmpty();
        return straight && path.findCounters() && path.isSteady(loop) ? path : null;
    }

    private static Code.@Nullable Operation move(Step.Assign assign) {
        boolean whole = assign.target().is(Code.INT) || assign.target().is(Code.LONG);
        return whole
                        && assign.value() instanceof Code.Operation sum
                        && (sum.op() == Op.ADD || sum.op() == Op.SUBTRACT)
                        && sum.left().equals(assign.target())
                ? sum
                : null;
    }

    /** Adds steps up to the first break. Returns false where the path is not known. */
    private boolean follow(List<Step> block) {
        for (Step step : block) {
            if (!follow(step)) return false;
            if (leaving != null) break;
        }
        return true;
    }

    private boolean follow(Step step) {
        if (step instanceof Step.Break exit) {
            leaving = exit.label();
            return true;
        }
        if (step instanceof Step.Scope || step instanceof Step.Loop) {
            Step.Labelled labelled = (Step.Labelled) step;
            if (!follow(labelled.body()) || (step instanceof Step.Loop && leaving == null)) return false;
            if (leaving == labelled.label()) leaving = null;
            return true;
        }
        // A test that neither stops nor skips anything is the user's, and as likely to go one way as the other.
        if (step instanceof Step.If branch && !Usage.of(branch).escapes().isEmpty()) {
            return branch.test() instanceof Code.Operation test && assumeShort(test, branch);
        }
        if (step instanceof Step.Let let && let.value().as(Op.LENGTH) != null) {
            definitions.put(let.target(), let.value());
        }
        if (step instanceof Step.Assign assign) moved.add(assign.target());
        steps.add(step);
        return true;
    }

    private boolean assumeShort(Code.Operation test, Step.If branch) {
        if (!test.op().compares() || !(test.left() instanceof Var counter) || !directions.containsKey(counter)) {
            return false;
        }
        Op reached = directions.get(counter) == Op.ADD ? Op.AT_LEAST : Op.AT_MOST;
        if (test.op() != reached && test.op() != Op.EQUAL) return false;
        bounds.merge(new Bound(counter, defined(test.right())), moved.contains(counter), Boolean::logicalOr);
        return follow(branch.otherwise());
    }

    private boolean findCounters() {
        List<Step.Assign> all = Walk.all(steps, Step.Assign.class);
        for (Bound bound : bounds.keySet()) {
            Var variable = bound.counter();
            List<Step.Assign> own =
                    all.stream().filter(each -> each.target() == variable).toList();
            Code.Operation move = own.size() == 1 && steps.contains(own.get(0)) ? move(own.get(0)) : null;
            if (move == null || move.op() != directions.get(variable)) return false;
            counters.put(variable, new Counter(variable, move.op() == Op.ADD, defined(move.right())));
        }
        return true;
    }

    /** Whether the path always runs to its end, with bounds and amounts that can be worked out before the loop. */
    private boolean isSteady(Step.For loop) {
        Usage usage = Usage.of(steps);
        Set<Var> declared = Usage.of(loop).declared();
        Set<Var> varying = new HashSet<>(usage.assigned());
        varying.addAll(declared);
        return usage.escapes().isEmpty()
                && Walk.allCodes(steps).stream().noneMatch(Code.Java.class::isInstance)
                && Collections.disjoint(counters.keySet(), declared)
                && invariants().stream()
                        .allMatch(code -> isPlain(code) && Collections.disjoint(Usage.reads(code), varying));
    }

    /** The bounds and the amounts. They can fail only on the length of a null array. */
    List<Code> invariants() {
        List<Code> codes = new ArrayList<>();
        bounds.keySet().forEach(bound -> codes.add(bound.value()));
        counters.values().forEach(counter -> codes.add(counter.amount()));
        return codes;
    }

    private static boolean isPlain(Code code) {
        return code.isAtom()
                || (code instanceof Code.Operation operation
                        && (operation.op() == Op.CAST || operation.op() == Op.LENGTH)
                        && isPlain(operation.left()));
    }

    private Code defined(Code code) {
        return Walk.substitute(code, each -> definitions.getOrDefault(each, each));
    }
}
