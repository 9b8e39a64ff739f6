package dev.ramjet.internal.stream;

import dev.ramjet.internal.collection.Sink;
import dev.ramjet.internal.collection.Stages;
import dev.ramjet.internal.eval.Stage;
import dev.ramjet.internal.plan.Explanation;
import dev.ramjet.internal.plan.Flow;
import dev.ramjet.internal.plan.Mode;
import dev.ramjet.internal.plan.Plan;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A planned pipeline, ready to run over a source. The results are those of running its stages one after another. */
public final class Query {
    private final Plan plan;
    private final Flow flow;

    private Query(Plan plan) {
        this.plan = plan;
        this.flow = plan.flow();
    }

    public static Query plan(List<Stage> stages, Mode mode) {
        return new Query(Plan.of(stages, mode));
    }

    public Plan plan() {
        return plan;
    }

    /** What streams, what is held in memory and which fields are read, in lines that each end in a line feed. */
    public String explain() {
        return Explanation.of(plan);
    }

    /** Runs the pipeline. Promises among the results are not awaited. */
    public void run(Source source, Output output) {
        if (plan.mode() == Mode.EACH) {
            runOnEach(source, output);
        } else {
            runOnAll(source, output);
        }
    }

    /**
     * Reduces one part of the input to a summary, which is plain data. The plan's flow must {@link Flow#merges merge}.
     */
    public @Nullable Object summarize(Source part) {
        Pass pass = Pass.summarizing(flow);
        part.feed(plan.neededOfValue(), pass::accept);
        return pass.finish();
    }

    /** Gives the output what a run over all the parts would, from their summaries in order. */
    public void merge(Source summaries, Output output) {
        deliver(output, elements -> {
            Pass pass = Pass.merging(flow, elements);
            summaries.feed(plan.needed(), pass::merge);
            return pass.finish();
        });
    }

    private void runOnEach(Source source, Output output) {
        Predicate<@Nullable Object> results = result -> {
            output.value(result);
            return true;
        };
        if (source instanceof JsonSource json && plan.isPure()) {
            json.feed(
                    plan.needed(),
                    Stages.map(plan::apply),
                    results,
                    flow.streams() ? array -> runOnAll(array, output) : null);
        } else {
            source.feed(plan.needed(), value -> results.test(plan.apply(value)));
        }
    }

    private void runOnAll(Source source, Output output) {
        deliver(output, elements -> {
            int split = source instanceof JsonSource ? flow.elementwise() : 0;
            Pass pass = Pass.whole(flow, split, elements);
            if (source instanceof JsonSource json) {
                json.feed(
                        plan.needed().item(),
                        next -> Pass.chain(flow.steps().subList(0, split), next),
                        pass::accept,
                        null);
            } else {
                source.feed(plan.needed().item(), pass::accept);
            }
            return pass.finish();
        });
    }

    /** A pass that gives its elements to a sink, if there is one, and otherwise returns its result. */
    private interface Run {
        @Nullable
        Object into(@Nullable Sink<@Nullable Object> elements);
    }

    private void deliver(Output output, Run run) {
        if (!flow.yieldsElements()) {
            output.value(run.into(null));
            return;
        }
        boolean asList = plan.mode() != Mode.TRANSDUCE;
        if (asList) output.beginList();
        run.into(Sink.of(element -> {
            if (asList) {
                output.element(element);
            } else {
                output.value(element);
            }
            return true;
        }));
        if (asList) output.endList();
    }
}
