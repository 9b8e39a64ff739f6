package dev.ramjet.internal.processor.loop;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A variable that a loop only ever combines with further values, by one associative operator, and reads for nothing
 * else. Lanes and threads can each keep their own, and combine them afterwards.
 *
 * @param op {@code GREATER} or {@code LESS} for {@code if (x > v) v = x}, where the first of equal values wins
 */
public record Reduction(Var variable, Op op) {
    private static final Set<Op> ASSOCIATIVE =
            EnumSet.of(Op.ADD, Op.MULTIPLY, Op.MIN, Op.MAX, Op.BIT_AND, Op.BIT_OR, Op.BIT_XOR, Op.AND, Op.OR);

    /** An assignment seen as {@code variable = variable op operand}. */
    public record Update(Op op, Code operand) {}

    /** How the steps reduce a variable, or null if they do anything else with it. */
    public static @Nullable Reduction of(Var variable, List<Step> steps) {
        Set<Op> ops = EnumSet.noneOf(Op.class);
        return collect(variable, steps, ops) && ops.size() == 1
                ? new Reduction(variable, ops.iterator().next())
                : null;
    }

    private static boolean collect(Var variable, List<Step> steps, Set<Op> ops) {
        for (Step step : steps) {
            Op record = recordKept(variable, step);
            if (record != null) {
                ops.add(record);
            } else if (step instanceof Step.Assign assign && assign.target() == variable) {
                Update update = update(assign);
                if (update == null) return false;
                ops.add(update.op());
            } else if (Walk.codes(step).stream()
                            .anyMatch(code -> Usage.reads(code).contains(variable))
                    || !Walk.blocks(step).stream().allMatch(block -> collect(variable, block, ops))) {
                return false;
            }
        }
        return true;
    }

    private static @Nullable Op recordKept(Var variable, Step step) {
        if (step instanceof Step.If branch
                && branch.otherwise().isEmpty()
                && branch.then().size() == 1
                && branch.then().get(0) instanceof Step.Assign assign
                && assign.target() == variable
                && !Usage.reads(assign.value()).contains(variable)
                && branch.test() instanceof Code.Operation test
                && (test.op() == Op.GREATER || test.op() == Op.LESS)) {
            if (test.operands().equals(List.of(assign.value(), variable))) return test.op();
            if (test.operands().equals(List.of(variable, assign.value()))) {
                return test.op().mirrored();
            }
        }
        return null;
    }

    /** The assignment as an update of its own variable, else null. */
    public static @Nullable Update update(Step.Assign assign) {
        if (assign.value().equals(Code.TRUE)) return new Update(Op.OR, Code.TRUE);
        if (assign.value().equals(Code.FALSE)) return new Update(Op.AND, Code.FALSE);
        return update(assign.target(), assign.value());
    }

    private static @Nullable Update update(Var variable, Code value) {
        if (!(value instanceof Code.Operation operation)) return null;
        Op op = operation.op() == Op.SUBTRACT ? Op.ADD : operation.op();
        if (!ASSOCIATIVE.contains(op)) return null;
        boolean onLeft = Usage.reads(operation.left()).contains(variable);
        if (onLeft == Usage.reads(operation.right()).contains(variable)) return null;
        if (operation.op() == Op.SUBTRACT && !onLeft) return null;
        Code own = onLeft ? operation.left() : operation.right();
        Code other = onLeft ? operation.right() : operation.left();
        if (operation.op() == Op.SUBTRACT) other = Folding.of(Op.NEGATE, other);
        if (own.equals(variable)) return new Update(op, other);
        Update inner = update(variable, own);
        return inner == null || inner.op() != op ? null : new Update(op, Folding.of(op, inner.operand(), other));
    }

    /** Whether another order of the values could round differently. */
    public boolean rounds() {
        return variable.is(Code.DOUBLE) && (op == Op.ADD || op == Op.MULTIPLY);
    }
}
