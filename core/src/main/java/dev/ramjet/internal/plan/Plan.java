package dev.ramjet.internal.plan;

import dev.ramjet.internal.eval.Stage;
import dev.ramjet.internal.json.Selection;
import dev.ramjet.internal.value.Fn;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a pipeline runs. It is read off the stages' evaluated functions, so it sees through variables and script files.
 *
 * <p>Only functions that are proved pure are fused. From the first that is not, the pipeline runs as Ramda would.
 *
 * @param calls the functions, in the order in which they run
 * @param pure how many of the first are proved pure
 * @param flow how they run on a list, or for {@link Mode#TRANSDUCE} on the stream
 * @param needed what they need of their argument, which in every mode but {@link Mode#EACH} is the list of values
 */
public record Plan(Mode mode, List<Call> calls, int pure, Flow flow, Selection needed) {
    /** Transducers that are element-wise, and do just what their list forms do. */
    private static final Set<String> ELEMENTWISE_TRANSDUCERS = Set.of("map", "filter", "reject", "pluck");

    /** Transducers that read just what their list forms read. */
    private static final Set<String> LISTLIKE_TRANSDUCERS =
            Set.of("take", "drop", "takeWhile", "dropWhile", "takeLast", "dropLast", "uniqBy", "aperture");

    /** Plans stages, each of which is a function. */
    public static Plan of(List<Stage> stages, Mode mode) {
        List<Call> calls = new ArrayList<>();
        for (Stage stage : stages) {
            List<Call> parts = new ArrayList<>(new Call(stage, functionOf(stage)).parts());
            // Transducers wrap one another, so the last to be applied is the first to see an element.
            if (mode == Mode.TRANSDUCE) Collections.reverse(parts);
            calls.addAll(parts);
        }
        Purity purity = new Purity();
        int pure = 0;
        while (pure < calls.size() && purity.holdsFor(calls.get(pure).function())) pure++;
        // Where the pure functions run again after an impure one, it may have changed what they captured.
        if (pure < calls.size() && mode != Mode.SLURP) {
            return new Plan(mode, calls, pure, unfused(calls, mode), Selection.ALL);
        }
        if (mode == Mode.TRANSDUCE) return transducing(calls);
        Flow flow = Fusion.flow(calls, ownsItsAccumulator(calls, pure) ? pure + 1 : pure);
        return new Plan(mode, calls, pure, flow, demand(calls.subList(0, pure)));
    }

    /** Whether no function has side effects. */
    public boolean isPure() {
        return pure == calls.size();
    }

    /** What is needed of each value of the input. */
    public Selection neededOfValue() {
        return mode == Mode.EACH ? needed : needed.item();
    }

    /** Runs every function on a whole value. */
    public @Nullable Object apply(@Nullable Object value) {
        Object result = value;
        for (Call call : calls) result = call.apply(result);
        return result;
    }

    private static Fn functionOf(Stage stage) {
        return stage.value() instanceof Fn function ? function : Fn.of1("", stage::apply);
    }

    private static Selection demand(List<Call> calls) {
        Selection needed = Selection.ALL;
        for (int i = calls.size() - 1; i >= 0; i--) {
            needed = Demand.of(calls.get(i).function(), needed);
        }
        return needed;
    }

    /** Whether the first impure function is a {@code reduce} that changes only its accumulator, and so can stream. */
    private static boolean ownsItsAccumulator(List<Call> calls, int pure) {
        if (pure == calls.size() || !calls.get(pure).awaitingData().equals("reduce")) return false;
        Purity purity = new Purity();
        for (Call earlier : calls.subList(0, pure)) {
            // Other functions can hand on one element twice, and the reducer might change it in between.
            if (!ELEMENTWISE_TRANSDUCERS.contains(earlier.name()) || !purity.holdsFor(earlier.function())) return false;
        }
        Call reduce = calls.get(pure);
        Fn reducer = reduce.functionAt(0);
        return reducer != null
                && purity.holdsForReducer(reducer, reduce.arguments().get(1));
    }

    private static Plan transducing(List<Call> calls) {
        int elementwise = 0;
        while (elementwise < calls.size() && isElementwise(calls.get(elementwise))) elementwise++;
        int understood = elementwise;
        while (understood < calls.size()
                && (isElementwise(calls.get(understood))
                        || LISTLIKE_TRANSDUCERS.contains(calls.get(understood).awaitingData()))) {
            understood++;
        }
        List<Step> steps = new ArrayList<>(Fusion.flow(calls, elementwise).steps());
        steps.addAll(unfused(calls.subList(elementwise, calls.size()), Mode.TRANSDUCE)
                .steps());
        Flow flow = new Flow(steps, new Ending.Gather(), null, List.of());
        return new Plan(Mode.TRANSDUCE, calls, calls.size(), flow, demand(calls.subList(0, understood)));
    }

    private static boolean isElementwise(Call call) {
        return ELEMENTWISE_TRANSDUCERS.contains(call.awaitingData()) && Steps.of(call) != null;
    }

    private static Flow unfused(List<Call> calls, Mode mode) {
        if (mode != Mode.TRANSDUCE) return Fusion.flow(calls, 0);
        List<Step> steps = new ArrayList<>();
        for (Call call : calls) {
            boolean merges =
                    call.awaitingData().equals("take") || call.awaitingData().equals("takeLast");
            steps.add(Steps.transducer(call, merges ? Step.Kind.MERGING : Step.Kind.ORDERED, ""));
        }
        return new Flow(steps, new Ending.Gather(), null, List.of());
    }
}
