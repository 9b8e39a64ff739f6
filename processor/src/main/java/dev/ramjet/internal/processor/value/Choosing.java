package dev.ramjet.internal.processor.value;

import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Exits;
import dev.ramjet.internal.processor.loop.Op;
import dev.ramjet.internal.processor.loop.Step;
import dev.ramjet.internal.processor.loop.Usage;
import dev.ramjet.internal.processor.loop.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Joins the two sides of a conditional into one value. */
final class Choosing {
    private final Staging s;

    /** The steps of one side, and the code of each leaf of its value: null where any will do. */
    record Side(List<Step> steps, List<@Nullable Code> leaves) {}

    Choosing(Staging staging) {
        this.s = staging;
    }

    Value choose(Code test, Supplier<Value> then, Supplier<Value> otherwise) {
        if (test instanceof Code.Literal) return test.equals(Code.TRUE) ? then.get() : otherwise.get();
        List<Value> yes = new ArrayList<>();
        List<Value> no = new ArrayList<>();
        List<Step> yesSteps = s.captureIf(test, true, () -> yes.add(then.get()));
        List<Step> noSteps = s.captureIf(test, false, () -> no.add(otherwise.get()));
        if (yes.isEmpty()) return survivor(test, yesSteps, noSteps, no);
        if (no.isEmpty()) return survivor(s.not(test), noSteps, yesSteps, yes);
        Value a = yes.get(0);
        Value b = no.get(0);
        if (a.equals(b)) {
            s.emit(new Step.If(test, yesSteps, noSteps));
            if (!Exits.completes(yesSteps)) s.assume(test, false);
            return a;
        }
        Shape shape = isLazy(a) || isLazy(b) ? null : Shapes.join(Shapes.of(s, a), Shapes.of(s, b));
        if (shape == null || !shape.isFlat()) return keepApart(test, yesSteps, a, noSteps, b);
        Layout layout = new Layout(s, shape);
        Side first = side(yesSteps, () -> layout.flatten(a, false));
        Side second = side(noSteps, () -> layout.flatten(b, false));
        return layout.rebuild(layout.filled(merge(test, first, second)));
    }

    private Value survivor(Code failure, List<Step> failing, List<Step> surviving, List<Value> value) {
        s.emit(new Step.If(failure, failing, List.of()));
        s.assume(failure, false);
        s.emit(surviving);
        if (value.isEmpty()) throw s.unreachable();
        return value.get(0);
    }

    private static boolean isLazy(Value value) {
        if (value instanceof Value.Tuple tuple) {
            return tuple.rectangle() != null || tuple.items().stream().anyMatch(Choosing::isLazy);
        }
        if (value instanceof Value.Struct struct) {
            return struct.fields().values().stream().anyMatch(Choosing::isLazy);
        }
        if (value instanceof Value.Reduced reduced) return isLazy(reduced.value());
        if (value instanceof Value.Choice) return value.possibilities().stream().anyMatch(Choosing::isLazy);
        return value instanceof Seq || value instanceof Table || value instanceof Fn;
    }

    /** A function or list may use any variable of its side later on, so all of them are declared outside. */
    private Value keepApart(Code test, List<Step> yesSteps, Value yes, List<Step> noSteps, Value no) {
        s.emit(new Step.If(test, hoist(yesSteps), hoist(noSteps)));
        List<Value.Case> cases = new ArrayList<>();
        addCases(test, yes, cases);
        addCases(s.not(test), no, cases);
        return new Value.Choice(cases);
    }

    private List<Step> hoist(List<Step> steps) {
        List<Step> inside = new ArrayList<>();
        for (Step step : steps) {
            if (step instanceof Step.Let let) {
                s.emit(new Step.Let(let.target(), Code.zero(let.target().type())));
                inside.add(new Step.Assign(let.target(), let.value()));
            } else {
                inside.add(step);
            }
        }
        return inside;
    }

    private void addCases(Code test, Value value, List<Value.Case> cases) {
        if (value instanceof Value.Choice choice) {
            choice.cases().forEach(one -> cases.add(new Value.Case(s.op(Op.AND, test, one.test()), one.value())));
        } else {
            cases.add(new Value.Case(test, value));
        }
    }

    Side side(List<Step> before, Supplier<List<@Nullable Code>> leaves) {
        List<@Nullable Code> codes = new ArrayList<>();
        List<Step> steps = new ArrayList<>(before);
        steps.addAll(s.capture(() -> codes.addAll(leaves.get())));
        return new Side(steps, codes);
    }

    /** The leaves of whichever side the test picks. */
    List<@Nullable Code> merge(Code test, Side yes, Side no) {
        boolean speculate = Stream.concat(yes.steps().stream(), no.steps().stream())
                .allMatch(step -> step instanceof Step.Let let && Usage.harmless(let.value()));
        List<Step> then = new ArrayList<>(yes.steps());
        List<Step> otherwise = new ArrayList<>(no.steps());
        if (speculate) {
            s.emit(then);
            s.emit(otherwise);
        }
        Set<Var> inner = speculate
                ? Set.of()
                : Usage.of(new Step.If(test, then, otherwise)).declared();
        List<Supplier<@Nullable Code>> merged = new ArrayList<>();
        for (int i = 0; i < Math.max(yes.leaves().size(), no.leaves().size()); i++) {
            Code a = i < yes.leaves().size() ? yes.leaves().get(i) : null;
            Code b = i < no.leaves().size() ? no.leaves().get(i) : null;
            Code either = a == null ? b : a;
            if (either != null
                    && Stream.of(a, b).anyMatch(leaf -> leaf instanceof Var local && inner.contains(local))) {
                Var chosen = s.variable(null, Code.zero(either.type()));
                if (a != null) then.add(new Step.Assign(chosen, a));
                if (b != null) otherwise.add(new Step.Assign(chosen, b));
                merged.add(() -> s.let(chosen));
            } else {
                merged.add(() -> a == null || b == null ? either : s.op(Op.SELECT, test, a, b));
            }
        }
        if (!speculate) s.emit(new Step.If(test, then, otherwise));
        List<@Nullable Code> leaves = new ArrayList<>();
        for (Supplier<@Nullable Code> leaf : merged) leaves.add(leaf.get());
        return leaves;
    }
}
