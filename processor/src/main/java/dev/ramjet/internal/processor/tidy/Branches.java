package dev.ramjet.internal.processor.tidy;

import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Exits;
import dev.ramjet.internal.processor.loop.Folding;
import dev.ramjet.internal.processor.loop.Op;
import dev.ramjet.internal.processor.loop.Step;
import dev.ramjet.internal.processor.loop.Usage;
import dev.ramjet.internal.processor.loop.Var;
import dev.ramjet.internal.processor.loop.Walk;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives conditionals their plainest form. */
final class Branches {
    private static final int MOST_PARTS = 40;

    private final List<Code> codes;

    private Branches(List<Step> steps) {
        codes = Walk.allCodes(steps);
    }

    static List<Step> simplify(List<Step> steps) {
        List<Step> plain = Walk.rewrite(steps, Branches::single);
        return new Branches(plain).block(plain);
    }

    private static List<Step> single(Step step) {
        if (step instanceof Step.Assign assign) return assignment(assign);
        if (!(step instanceof Step.If branch)) return List.of(step);
        if (branch.test() instanceof Code.Literal) {
            return branch.test().equals(Code.TRUE) ? branch.then() : branch.otherwise();
        }
        List<Step> inside = Notes.without(branch.then());
        if (branch.otherwise().isEmpty()
                && inside.size() == 1
                && inside.get(0) instanceof Step.If inner
                && inner.otherwise().isEmpty()
                && implies(inner.test(), branch.test())) {
            return branch.then();
        }
        if (branch.then().isEmpty() && !branch.otherwise().isEmpty()) {
            return List.of(new Step.If(Folding.of(Op.NOT, branch.test()), branch.otherwise(), List.of()));
        }
        if (!branch.otherwise().isEmpty() && branch.then().size() == 1 && !Exits.completes(branch.then())) {
            Step guard = new Step.If(branch.test(), branch.then(), List.of());
            return Stream.concat(Stream.of(guard), branch.otherwise().stream()).toList();
        }
        return List.of(step);
    }

    /** Whether both tests bound one variable from the same side, and the first more tightly. */
    private static boolean implies(Code first, Code second) {
        if (!(first instanceof Code.Operation a) || !(second instanceof Code.Operation b)) return false;
        boolean orders = a.op().compares() && a.op() != Op.EQUAL && a.op() != Op.UNEQUAL;
        return orders
                && a.op() == b.op()
                && a.left().equals(b.left())
                && Usage.harmless(a.left())
                && Folding.of(a.op(), a.right(), b.right()).equals(Code.TRUE);
    }

    /** {@code v = c ? x : v} is {@code if (c) v = x}. */
    private static List<Step> assignment(Step.Assign assign) {
        Var target = assign.target();
        if (assign.value().equals(target)) return List.of();
        Code.Operation select = assign.value().as(Op.SELECT);
        if (select == null || !select.operands().subList(1, 3).stream().anyMatch(arm -> keeps(arm, target))) {
            return List.of(assign);
        }
        return single(new Step.If(
                select.left(),
                assignment(new Step.Assign(target, select.operands().get(1))),
                assignment(new Step.Assign(target, select.operands().get(2)))));
    }

    /** Whether an arm of a conditional leaves the variable as it is, or updates it. */
    private static boolean keeps(Code arm, Var target) {
        Code.Operation select = arm.as(Op.SELECT);
        if (select != null) {
            return keeps(select.operands().get(1), target)
                    || keeps(select.operands().get(2), target);
        }
        return arm.equals(target) || Walk.operands(arm).contains(target);
    }

    private List<Step> block(List<Step> steps) {
        List<Step> result = new ArrayList<>(steps);
        result.replaceAll(step -> Walk.mapBlocks(step, this::block));
        for (int i = result.size() - 2; i >= 0; i--) {
            if (!(result.get(i) instanceof Step.Let let)) continue;
            if (let.value() instanceof Code.Literal) initialise(let, result, i);
            else require(let, result, i);
        }
        return result;
    }

    /** Reading a JSON value and at once complaining if it is null is one call. */
    private static void require(Step.Let let, List<Step> steps, int at) {
        Step next = Notes.without(steps.subList(at + 1, steps.size())).stream()
                .findFirst()
                .orElse(null);
        if (next instanceof Step.If check
                && check.test()
                        .equals(Folding.of(
                                Op.EQUAL, let.target(), Code.zero(let.target().type())))
                && check.otherwise().isEmpty()
                && check.then().size() == 2
                && check.then().get(0) instanceof Step.Do complaint
                && complaint.code().is(let.target().type())
                && complaint.code() instanceof Code.Java required
                && let.value() instanceof Code.Java nullable
                && Walk.operands(required).equals(Walk.operands(nullable))
                && !Usage.acts(required)
                && check.then().get(1) instanceof Step.Throw) {
            steps.remove(steps.subList(at, steps.size()).indexOf(check) + at);
            steps.set(at, new Step.Let(let.target(), required));
        }
    }

    /** Joins a declaration with the step that first gives the variable a value. */
    private void initialise(Step.Let let, List<Step> steps, int at) {
        Var target = let.target();
        int next = at + 1;
        while (next < steps.size() && !Usage.of(steps.get(next)).free().contains(target)) next++;
        if (next == steps.size() || Usage.of(steps.get(next)).read().contains(target)) return;
        Step first = steps.get(next);
        Code value = valueAfter(List.of(first), let);
        if (value != null && Walk.parts(value).size() <= MOST_PARTS) {
            steps.set(next, new Step.Let(target, value));
            steps.remove(at);
        } else if (next + 1 < steps.size()
                && steps.get(next + 1) instanceof Step.Assign copy
                && copy.value().equals(target)
                && Collections.frequency(codes, target) == 1
                && endsByAssigning(List.of(first), target)) {
            // Each branch can assign the variable that the value is meant for.
            steps.set(
                    next,
                    Walk.rewrite(
                                    List.of(first),
                                    step -> List.of(
                                            step instanceof Step.Assign assign && assign.target() == target
                                                    ? new Step.Assign(copy.target(), assign.value())
                                                    : step))
                            .get(0));
            steps.remove(next + 1);
        }
    }

    /** The variable's value after steps that do nothing but assign it, else null. */
    private static @Nullable Code valueAfter(List<Step> steps, Step.Let let) {
        if (steps.isEmpty()) return let.value();
        if (steps.size() > 1) return null;
        if (steps.get(0) instanceof Step.Assign assign) {
            return assign.target() == let.target() && !Usage.acts(assign.value()) ? assign.value() : null;
        }
        if (!(steps.get(0) instanceof Step.If branch) || Usage.acts(branch.test())) return null;
        Code yes = valueAfter(branch.then(), let);
        Code no = valueAfter(branch.otherwise(), let);
        return yes == null || no == null ? null : Folding.of(Op.SELECT, branch.test(), yes, no);
    }

    private static boolean endsByAssigning(List<Step> steps, Var target) {
        if (steps.isEmpty()
                || Usage.of(steps.subList(0, steps.size() - 1)).assigned().contains(target)) {
            return false;
        }
        Step last = steps.get(steps.size() - 1);
        if (last instanceof Step.If branch) {
            return endsByAssigning(branch.then(), target) && endsByAssigning(branch.otherwise(), target);
        }
        return last instanceof Step.Assign assign && assign.target() == target;
    }
}
