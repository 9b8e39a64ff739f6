package dev.ramjet.internal.plan;

import dev.ramjet.internal.eval.Stage;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.Origin;
import dev.ramjet.internal.value.Thrown;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One function of a pipeline: a stage, or a part of one that is a {@code pipe} or a {@code compose}.
 *
 * @param stage the stage that its errors name
 */
public record Call(Stage stage, Fn function) {
    private static final int LABEL_WIDTH = 32;

    /** Runs the function on a whole value, as Ramda would. */
    public @Nullable Object apply(@Nullable Object value) {
        try {
            return function.call1(value);
        } catch (Thrown | UnsupportedOperationException | StackOverflowError e) {
            throw failure(e);
        }
    }

    /** The error to report for a fault in this function, or in one that it was given. */
    public RuntimeException failure(Throwable fault) {
        return stage.explain(fault instanceof Thrown thrown ? thrown.in(name()) : fault);
    }

    /** The library function that this is, or the empty string. */
    public String name() {
        return Purity.originOf(function) instanceof Origin.Applied applied ? applied.name() : "";
    }

    /** What to call it in a message: its stage, and its name or the start of its text. */
    public String label() {
        String text = name().isEmpty() ? function.toString().strip().replaceAll("\\s+", " ") : name();
        if (Purity.originOf(function) == null) text = function.name().isEmpty() ? "function" : function.name();
        return stage.source().name() + ": "
                + (text.length() > LABEL_WIDTH ? text.substring(0, LABEL_WIDTH) + "..." : text);
    }

    /** The arguments that the library function has been given. */
    List<@Nullable Object> arguments() {
        return Purity.originOf(function) instanceof Origin.Applied applied ? applied.arguments() : List.of();
    }

    /** Its name if it is a library function that waits for just the data, and otherwise the empty string. */
    String awaitingData() {
        return Term.of(function) instanceof Term.Applied call
                        && call.arguments().size() == call.arity() - 1
                ? call.name()
                : "";
    }

    /** An argument as a function, or null if it is something else. */
    @Nullable
    Fn functionAt(int position) {
        return arguments().get(position) instanceof Fn argument ? argument : null;
    }

    /** An argument as a count of elements, or -1 if it is something else. */
    int countAt(int position) {
        return arguments().get(position) instanceof Number count && count.doubleValue() == count.intValue()
                ? Math.max(-1, count.intValue())
                : -1;
    }

    /** Another function, whose errors name the same stage. */
    Call with(Fn other) {
        return new Call(stage, other);
    }

    /** The functions that this one runs in turn, looking through {@code pipe} and {@code compose}. */
    List<Call> parts() {
        List<@Nullable Object> inner = new ArrayList<>(arguments());
        boolean backwards = name().equals("compose") || awaitingData().equals("o");
        if (!(backwards || name().equals("pipe")) || inner.isEmpty()) return List.of(this);
        if (backwards) Collections.reverse(inner);
        List<Call> parts = new ArrayList<>();
        for (Object part : inner) {
            if (!(part instanceof Fn other)) return List.of(this);
            parts.addAll(with(other).parts());
        }
        return parts;
    }
}
