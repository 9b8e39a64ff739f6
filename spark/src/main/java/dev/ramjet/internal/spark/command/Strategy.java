package dev.ramjet.internal.spark.command;

import dev.ramjet.internal.cli.options.Option;
import dev.ramjet.internal.cli.options.Options;
import dev.ramjet.internal.cli.shell.UsageException;
import dev.ramjet.internal.plan.Call;
import dev.ramjet.internal.plan.Flow;
import dev.ramjet.internal.plan.Mode;
import dev.ramjet.internal.plan.Plan;

/** How a plan is spread over executors. */
enum Strategy {
    /** Each split's results are final. They are written by the executors, or else pass through the driver. */
    ELEMENTWISE("each split is handled on its own, and its results are final"),

    /** Each split is reduced to a summary, and the driver merges those in order. */
    MERGING("each split is reduced to a summary, and the driver merges those in order");

    private final String description;

    Strategy(String description) {
        this.description = description;
    }

    /** @throws UsageException if the pipeline needs all the data in one place */
    static Strategy of(Plan plan, Options options) {
        if (plan.mode() == Mode.TRANSDUCE
                && (options.has(Option.SLURP) || options.inputType().isTabular())) {
            throw new UsageException("--spark cannot run --transduce on slurped input or CSV, which is one element");
        }
        Flow flow = plan.flow();
        if (plan.mode() == Mode.SLURP && flow.merges()) return MERGING;
        Call barrier = flow.barrier();
        Call impure = plan.isPure() ? null : plan.calls().get(plan.pure());
        if (impure != null && (plan.mode() != Mode.SLURP || impure.equals(barrier))) {
            throw new UsageException("--spark cannot run " + impure.label()
                    + ": it may have side effects, so all the data would have to pass through the driver");
        }
        if (plan.mode() == Mode.EACH) return ELEMENTWISE;
        if (flow.merges()) return MERGING;
        if (barrier == null) return ELEMENTWISE;
        throw new UsageException("--spark cannot run " + barrier.label()
                + ": it would pull all the data to the driver. Put it after a stage that reduces the data, such as"
                + " take, uniq or countBy, or follow a sort with take, or groupBy with a map of a fold");
    }

    String description() {
        return description;
    }
}
