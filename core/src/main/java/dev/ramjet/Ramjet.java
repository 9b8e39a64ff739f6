package dev.ramjet;

import dev.ramjet.internal.eval.EvaluationException;
import dev.ramjet.internal.eval.PlainValues;
import dev.ramjet.internal.eval.Scope;
import dev.ramjet.internal.eval.Stage;
import dev.ramjet.internal.syntax.Source;
import dev.ramjet.internal.syntax.SourceException;
import dev.ramjet.internal.syntax.js.JavaScript;
import dev.ramjet.internal.value.Stopped;
import dev.ramjet.internal.value.Timers;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A pipeline whose text is known only at run time.
 *
 * <pre>{@code
 * Ramjet lateMiles = Ramjet.compile("filter(f => f.delay > 15)", "pluck('distance')", "sum");
 * Object miles = lateMiles.apply(List.of(Map.of("delay", 20, "distance", 500))); // 500L
 * }</pre>
 *
 * <p>The pipeline cannot reach files, the process, the environment or Java classes. Its time and memory are not
 * limited: interrupt its thread to stop it. Threads can share one, unless its stages keep state between calls.
 */
public final class Ramjet implements Function<@Nullable Object, @Nullable Object> {
    private final List<Stage> stages;

    private Ramjet(List<Stage> stages) {
        this.stages = stages;
    }

    /**
     * Compiles a pipeline, evaluating each stage's expression once.
     *
     * @param stages JavaScript expressions that each give a function, to be applied from left to right
     * @return the pipeline
     * @throws PipelineException if a stage has bad syntax or an unknown name, throws, or is not a function
     * @throws CancellationException if this thread is interrupted
     */
    public static Ramjet compile(String... stages) {
        List<Stage> compiled = new ArrayList<>();
        for (String text : stages) {
            int number = compiled.size() + 1;
            Source source = new Source("stage " + number, Objects.requireNonNull(text, "stage"));
            compiled.add(inStage(number, () -> {
                Stage stage = Stage.compile(JavaScript.expression(source), Scope.sandbox());
                stage.function();
                return stage;
            }));
        }
        return new Ramjet(compiled);
    }

    /**
     * Runs the pipeline on a copy of the input, so the input is never changed.
     *
     * <p>In the result, a whole number within 2<sup>53</sup> is a {@code Long} and any other that was computed is a
     * {@code Double}; a larger integer that was only passed along keeps its digits. Lists and maps are new and mutable,
     * and maps keep their order. {@code undefined} is null, or as a property is left out. A promise is awaited, a date
     * is its ISO 8601 string, a {@code Set} is a list and a {@code Map} a map.
     *
     * @param input null, or a {@code String}, {@code Number} or {@code Boolean}, or a {@code List} (or other
     *     collection) or {@code Map} of such values
     * @return a value of those same types
     * @throws IllegalArgumentException if the input holds any other type
     * @throws PipelineException if the pipeline throws, or its result holds something else, such as a function
     * @throws CancellationException if this thread is interrupted, which it then still is
     */
    @Override
    public @Nullable Object apply(@Nullable Object input) {
        try {
            Object value = PlainValues.fromJava(input);
            for (int i = 0; i < stages.size(); i++) {
                Stage stage = stages.get(i);
                Object before = value;
                boolean last = i == stages.size() - 1;
                value = Ramjet.<@Nullable Object>inStage(i + 1, () -> {
                    Object after = stage.apply(before);
                    return last ? stage.<@Nullable Object>guard(() -> PlainValues.toJava(after)) : after;
                });
            }
            return stages.isEmpty() ? PlainValues.toJava(value) : value;
        } finally {
            Timers.cancelAll();
        }
    }

    private static <T extends @Nullable Object> T inStage(int number, Supplier<T> work) {
        try {
            Stopped.check();
            return work.get();
        } catch (SourceException | EvaluationException fault) {
            throw new PipelineException(number, fault.getMessage());
        } catch (Stopped stopped) {
            throw new CancellationException("the pipeline was interrupted in stage " + number);
        }
    }
}
