package dev.ramjet.internal.plan;

import java.util.ArrayList;
import java.util.List;

/** A plan in words. */
public final class Explanation {
    private final Plan plan;
    private final List<String> names = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    private Explanation(Plan plan) {
        this.plan = plan;
    }

    /** Lines that each end in a line feed. */
    public static String of(Plan plan) {
        return new Explanation(plan).text();
    }

    private String text() {
        Flow flow = plan.flow();
        StringBuilder text = new StringBuilder("Input:  ");
        text.append(
                switch (plan.mode()) {
                    case EACH ->
                        flow.streams() ? "each value in turn; an array streams as below" : "each value in turn";
                    case SLURP -> "one list of all the values";
                    case TRANSDUCE -> "a stream of values, through the stages as a transducer";
                });
        boolean each = plan.mode() == Mode.EACH;
        text.append("\nFields: ").append(plan.neededOfValue());
        text.append("\nMemory: ").append(each && !flow.streams() ? "one value at a time" : memory(flow));
        text.append('\n');
        describe(flow, "  ");
        int width = 0;
        for (String name : names) width = Math.max(width, name.length());
        for (int i = 0; i < names.size(); i++) {
            text.append(names.get(i)).append(" ".repeat(width + 2 - names.get(i).length()));
            text.append(notes.get(i)).append('\n');
        }
        return text.toString();
    }

    private static String memory(Flow flow) {
        if (flow.yieldsElements()) return "results are written as they come";
        return gathers(flow) ? "a list is held in memory" : "no list is held";
    }

    private static boolean gathers(Flow flow) {
        if (flow.ending() instanceof Ending.Group group) return gathers(group.each());
        if (flow.ending() instanceof Ending.Fork fork) {
            return fork.branches().stream().anyMatch(Explanation::gathers);
        }
        return flow.ending() instanceof Ending.Gather && flow.steps().stream().noneMatch(Step::bounded);
    }

    private void describe(Flow flow, String indent) {
        List<Step> steps = flow.steps();
        Call previous = null;
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            boolean parallel = i < flow.elementwise() && plan.mode() != Mode.EACH && indent.length() == 2;
            String note = step.note().isEmpty() ? "" : "; " + step.note();
            if (step.call().equals(previous)) {
                notes.set(notes.size() - 1, notes.get(notes.size() - 1) + note);
            } else {
                add(indent, step.call(), (parallel ? "streams, on all threads" : "streams") + note);
            }
            previous = step.call();
        }
        if (flow.endingCall() != null && !flow.endingCall().equals(previous)) {
            add(indent, flow.endingCall(), describe(flow.ending()));
        }
        if (flow.ending() instanceof Ending.Group group
                && flow.endingCall() != null
                && flow.endingCall().name().equals("groupBy")) {
            describe(group.each(), indent + "  ");
        }
        if (flow.ending() instanceof Ending.Fork fork) {
            for (Flow branch : fork.branches()) describe(branch, indent + "  ");
        }
        for (int i = 0; i < flow.rest().size(); i++) {
            Call call = flow.rest().get(i);
            if (i == 0 && (call.equals(previous) || call.equals(flow.endingCall()))) continue;
            add(indent, call, unfused(flow, i));
        }
    }

    private String unfused(Flow flow, int position) {
        boolean first = position == 0 && flow.endingCall() == null;
        String how = !first
                ? "runs on that result"
                : plan.mode() == Mode.EACH && !flow.streams()
                        ? "runs on each value"
                        : gathers(flow) ? "barrier: holds the whole list" : "runs on those elements";
        boolean impure = !plan.isPure()
                && plan.calls().get(plan.pure()).equals(flow.rest().get(position));
        return impure ? how + "; may have side effects, so nothing from here on is fused" : how;
    }

    private static String describe(Ending ending) {
        if (ending instanceof Ending.Best best) return "keeps a heap of " + best.count();
        if (ending instanceof Ending.Fork) return "streams into each branch";
        if (ending instanceof Ending.Group || ending instanceof Ending.ReduceBy) return "folds; holds one result a key";
        return "folds; holds one result";
    }

    private void add(String indent, Call call, String note) {
        names.add(indent + call.label());
        notes.add(note);
    }
}
