package dev.ramjet.internal.plan;

import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.Operators;
import dev.ramjet.internal.value.Undefined;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Recognises a sort of which only one end is used, so that a heap can stand in for the whole list. */
final class Ranking {
    private Ranking() {}

    /** The ending for a sort followed by these pure functions, or null. */
    static Ending.@Nullable Best of(Call sort, List<Call> following) {
        boolean reversed = false;
        for (Call call : following) {
            switch (call.awaitingData()) {
                case "reverse" -> reversed = !reversed;
                case "map", "pluck", "project" -> {}
                case "head", "last" -> {
                    return best(sort, 1, reversed != call.name().equals("last"));
                }
                case "take", "takeLast" -> {
                    return best(sort, call.countAt(0), reversed != call.name().equals("takeLast"));
                }
                case "slice" -> {
                    return call.countAt(0) < 0 ? null : best(sort, call.countAt(1), reversed);
                }
                default -> {
                    return null;
                }
            }
        }
        return null;
    }

    private static Ending.@Nullable Best best(Call sort, int count, boolean last) {
        Object argument = sort.arguments().get(0);
        if (count < 0) return null;
        if (sort.name().equals("sortBy")) {
            return argument instanceof Fn key ? new Ending.Best(key::call1, Ranking::natural, count, last) : null;
        }
        List<Fn> comparators = new ArrayList<>();
        if (sort.name().equals("sort") && argument instanceof Fn comparator) comparators.add(comparator);
        if (sort.name().equals("sortWith") && argument instanceof List<?> list) {
            for (Object item : list) {
                if (!(item instanceof Fn comparator)) return null;
                comparators.add(comparator);
            }
        }
        if (comparators.isEmpty()) return null;
        return new Ending.Best(element -> element, (a, b) -> compare(comparators, a, b), count, last);
    }

    private static int natural(@Nullable Object a, @Nullable Object b) {
        return Operators.less(a, b) ? -1 : Operators.greater(a, b) ? 1 : 0;
    }

    private static int compare(List<Fn> comparators, @Nullable Object a, @Nullable Object b) {
        if (a == Undefined.VALUE || b == Undefined.VALUE) {
            return Boolean.compare(a == Undefined.VALUE, b == Undefined.VALUE);
        }
        for (Fn comparator : comparators) {
            Object order = comparator.call2(a, b);
            if (!Operators.strictEquals(order, 0.0)) return (int) Math.signum(Coerce.toNumber(order));
        }
        return 0;
    }
}
