package dev.ramjet.internal.stream;

import dev.ramjet.internal.collection.Sink;
import dev.ramjet.internal.plan.Call;
import dev.ramjet.internal.plan.Ending;
import dev.ramjet.internal.plan.Flow;
import dev.ramjet.internal.plan.Step;
import dev.ramjet.internal.value.Thrown;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One run of a flow over one list.
 *
 * <p>A flow that merges can also be run in pieces. It is then cut at its first step that is not element-wise, or else
 * at its ending: the pass over each part goes up to the cut and through it, and the merging pass starts at the cut.
 */
final class Pass {
    enum Role {
        WHOLE,
        SUMMARIZING,
        MERGING
    }

    private final Flow flow;
    private final Role role;
    private final boolean cutAtStep;
    private final Accumulator accumulator;
    private final Sink<@Nullable Object> head;
    private boolean open = true;

    private Pass(Flow flow, Role role, int from, @Nullable Sink<@Nullable Object> elements) {
        this.flow = flow;
        this.role = role;
        this.cutAtStep = role != Role.WHOLE && flow.elementwise() < flow.steps().size();
        boolean endsAtCut = cutAtStep && role == Role.SUMMARIZING;
        this.accumulator =
                Accumulator.of(endsAtCut ? new Ending.Gather() : flow.ending(), cutAtStep ? Role.WHOLE : role);
        Sink<@Nullable Object> end = elements != null ? elements : Sink.of(accumulator::accept);
        if (flow.endingCall() != null) end = new Blaming(flow.endingCall(), end);
        this.head = chain(
                flow.steps()
                        .subList(
                                from,
                                endsAtCut
                                        ? flow.elementwise() + 1
                                        : flow.steps().size()),
                end);
    }

    /** A pass from a step on. If a sink is given, it takes the elements in the ending's place. */
    static Pass whole(Flow flow, int from, @Nullable Sink<@Nullable Object> elements) {
        return new Pass(flow, Role.WHOLE, from, elements);
    }

    static Pass summarizing(Flow flow) {
        return of(flow, Role.SUMMARIZING);
    }

    static Pass merging(Flow flow, @Nullable Sink<@Nullable Object> elements) {
        return new Pass(flow, Role.MERGING, flow.elementwise(), elements);
    }

    static Pass of(Flow flow, Role role) {
        return role == Role.MERGING ? merging(flow, null) : new Pass(flow, role, 0, null);
    }

    static Sink<@Nullable Object> chain(List<Step> steps, Sink<@Nullable Object> end) {
        Sink<@Nullable Object> sink = end;
        for (int i = steps.size() - 1; i >= 0; i--) {
            Step step = steps.get(i);
            try {
                sink = new Blaming(step.call(), step.transducer().into(sink));
            } catch (Thrown e) {
                throw step.call().failure(e);
            }
        }
        return sink;
    }

    /** Takes an element, and tells whether more are wanted. Those that are not are ignored. */
    boolean accept(@Nullable Object element) {
        open = open && head.accept(element);
        return open;
    }

    /** Takes the summary of the next part, and tells whether more are wanted. */
    boolean merge(@Nullable Object summary) {
        if (!cutAtStep) {
            accumulator.merge(summary);
            return true;
        }
        for (Object element : Accumulator.items(summary)) accept(element);
        return open;
    }

    /** The result or, when summarizing, the summary. */
    @Nullable
    Object finish() {
        head.finish();
        if (role == Role.SUMMARIZING) return accumulator.summary();
        Object result = accumulator.result();
        for (Call call : flow.rest()) result = call.apply(result);
        return result;
    }

    /** Names the stage in which a fault arose. A later stage's fault has been converted before it gets here. */
    private record Blaming(Call call, Sink<@Nullable Object> sink) implements Sink<@Nullable Object> {
        @Override
        public boolean accept(@Nullable Object element) {
            try {
                return sink.accept(element);
            } catch (Thrown | UnsupportedOperationException | StackOverflowError e) {
                throw call.failure(e);
            }
        }

        @Override
        public void finish() {
            try {
                sink.finish();
            } catch (Thrown | UnsupportedOperationException | StackOverflowError e) {
                throw call.failure(e);
            }
        }
    }
}
