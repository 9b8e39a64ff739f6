package dev.ramjet.internal.plan;

import static dev.ramjet.internal.plan.Step.Kind.ELEMENTWISE;
import static dev.ramjet.internal.plan.Step.Kind.MERGING;
import static dev.ramjet.internal.plan.Step.Kind.ORDERED;

import dev.ramjet.internal.collection.Sink;
import dev.ramjet.internal.collection.Stage;
import dev.ramjet.internal.collection.Stages;
import dev.ramjet.internal.library.Transformers;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which library functions stream, and how. With unusual arguments, such as a negative count, none does. */
final class Steps {
    static final String STOPS = "stops reading early";

    private Steps() {}

    /** The step that a pure function is, or null. */
    static @Nullable Step of(Call call) {
        return switch (call.awaitingData()) {
            case "map" -> map(call, call.functionAt(0));
            case "filter" -> filter(call, true);
            case "reject" -> filter(call, false);
            case "chain" -> call.functionAt(0) == null ? null : piecewise(call);
            case "pluck" ->
                map(
                        call,
                        Fn.from(Fn.from(Names.inLibrary("prop"))
                                .call1(call.arguments().get(0))));
            case "project", "unnest", "flatten" -> piecewise(call);
            case "take" -> call.countAt(0) < 0 ? null : first(call, call.countAt(0));
            case "takeLast" -> call.countAt(0) < 0 ? null : last(call, call.countAt(0));
            case "drop" -> call.countAt(0) < 0 ? null : new Step(call, ORDERED, "", Stages.drop(call.countAt(0)));
            case "tail" -> new Step(call, ORDERED, "", Stages.drop(1));
            case "init" -> new Step(call, ORDERED, holds(1), Stages.dropLast(1));
            case "slice" -> slice(call);
            case "dropLast", "aperture" ->
                call.countAt(0) < 1 ? null : transducer(call, ORDERED, holds(call.countAt(0)));
            case "splitEvery" -> call.countAt(0) < 1 ? null : splitEvery(call, call.countAt(0));
            case "takeWhile" -> transducer(call, ORDERED, STOPS);
            case "dropWhile", "dropRepeats", "dropRepeatsWith" -> transducer(call, ORDERED, "");
            case "uniq", "uniqBy" -> transducer(call, MERGING, "holds the distinct keys");
            default -> null;
        };
    }

    /**
     * Steps that leave a list so short that the function can run on it as it is, and give the same answer as on the
     * whole. For {@code find}, that list is the first element that passes.
     */
    static List<Step> narrowing(Call call) {
        String name = call.awaitingData();
        return switch (name) {
            case "head", "isEmpty" -> List.of(first(call, 1));
            case "last" -> List.of(last(call, 1));
            case "nth" -> call.countAt(0) < 0 ? List.of() : List.of(first(call, call.countAt(0) + 1L));
            case "find", "findLast", "any", "none", "all" -> {
                Step passing = filter(call, !name.equals("all"));
                yield passing == null
                        ? List.of()
                        : List.of(passing, name.equals("findLast") ? last(call, 1) : first(call, 1));
            }
            case "includes", "contains" -> {
                Fn test = Fn.of1("", element -> call.function().call1(single(element)));
                yield List.of(filter(call, test, true), first(call, 1));
            }
            default -> List.of();
        };
    }

    static @Nullable Step filter(Call call, boolean keep) {
        Fn test = call.functionAt(0);
        return test == null ? null : filter(call, test, keep);
    }

    static Step last(Call call, int count) {
        return new Step(call, MERGING, holds(count), true, Stages.takeLast(count));
    }

    /** The library's own transducer. */
    static Step transducer(Call call, Step.Kind kind, String note) {
        return new Step(call, kind, note, next -> {
            Sink<@Nullable Object> sink = Transformers.push(call.function(), next::accept);
            return Stages.summary(next, sink::accept, () -> {
                sink.finish();
                return List.of();
            });
        });
    }

    private static Step filter(Call call, Fn test, boolean keep) {
        return new Step(
                call, ELEMENTWISE, "", Stages.filter(() -> element -> Coerce.truthy(test.call1(element)) == keep));
    }

    private static @Nullable Step map(Call call, @Nullable Fn function) {
        return function == null ? null : new Step(call, ELEMENTWISE, "", Stages.map(function::call1));
    }

    /** A function whose result for a list is its results for the single elements, joined. */
    private static Step piecewise(Call call) {
        Fn function = call.function();
        return new Step(call, ELEMENTWISE, "", Stages.chain(element -> (List<?>) function.call1(single(element))));
    }

    private static Step first(Call call, long count) {
        return new Step(call, MERGING, STOPS, true, Stages.take(count));
    }

    private static @Nullable Step slice(Call call) {
        boolean toEnd =
                Double.valueOf(Double.POSITIVE_INFINITY).equals(call.arguments().get(1));
        if (call.countAt(0) < 0 || (call.countAt(1) < 0 && !toEnd)) return null;
        Stage<@Nullable Object, @Nullable Object> upToEnd = Stages.take(toEnd ? Long.MAX_VALUE : call.countAt(1));
        Stage<@Nullable Object, @Nullable Object> fromStart = Stages.drop(call.countAt(0));
        return new Step(call, ORDERED, toEnd ? "" : STOPS, !toEnd, next -> upToEnd.into(fromStart.into(next)));
    }

    private static Step splitEvery(Call call, int size) {
        return new Step(call, ORDERED, holds(size), next -> {
            List<@Nullable Object> held = new ArrayList<>();
            return Stages.summary(
                    next,
                    element -> {
                        held.add(element);
                        if (held.size() < size) return true;
                        List<@Nullable Object> full = new ArrayList<>(held);
                        held.clear();
                        return next.accept(full);
                    },
                    () -> held.isEmpty() ? List.of() : List.<Object>of(held));
        });
    }

    private static List<@Nullable Object> single(@Nullable Object element) {
        List<@Nullable Object> list = new ArrayList<>(1);
        list.add(element);
        return list;
    }

    static String holds(int count) {
        return "holds " + count + (count == 1 ? " element" : " elements");
    }
}
