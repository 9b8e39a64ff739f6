package dev.ramjet.internal.cli.web;

import dev.ramjet.internal.cli.options.Option;
import dev.ramjet.internal.cli.options.Options;
import dev.ramjet.internal.cli.run.Stages;
import dev.ramjet.internal.cli.shell.UsageException;
import dev.ramjet.internal.eval.EvaluationException;
import dev.ramjet.internal.eval.Scope;
import dev.ramjet.internal.eval.Stage;
import dev.ramjet.internal.input.Input;
import dev.ramjet.internal.input.JsonCursor;
import dev.ramjet.internal.input.JsonInput;
import dev.ramjet.internal.input.JsonPath;
import dev.ramjet.internal.json.JsonWriter;
import dev.ramjet.internal.json.ValueReader;
import dev.ramjet.internal.plan.Mode;
import dev.ramjet.internal.stream.Query;
import dev.ramjet.internal.syntax.SourceException;
import dev.ramjet.internal.value.Describe;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.JsPromise;
import dev.ramjet.internal.value.Thrown;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Runs a pipeline one stage at a time, to describe the data before the first and after each. */
final class Steps {
    private static final int EXCERPT_BYTES = 1500;
    private static final int VALUES_SHOWN = 20;
    private static final int MAX_KEYS = 200;

    private Steps() {}

    /** Ends at the first stage that fails; the real run reports why. */
    static List<JsObject> of(Options options, byte[] sample) {
        List<JsObject> steps = new ArrayList<>();
        try {
            List<@Nullable Object> values = input(options, sample);
            steps.add(describe(values));
            for (String text : options.stages()) {
                Stage stage = Stages.compile(options.withStages(List.of(text)), Scope.sandbox())
                        .list()
                        .get(0);
                Results results = new Results();
                List<@Nullable Object> given = values;
                Query.plan(List.of(stage), options.has(Option.TRANSDUCE) ? Mode.TRANSDUCE : Mode.EACH)
                        .run((wanted, receiver) -> feed(given, receiver), results);
                values = results.all();
                steps.add(describe(values));
            }
            return steps;
        } catch (SourceException | EvaluationException | UsageException | Thrown | StackOverflowError e) {
            return steps;
        }
    }

    private static void feed(List<@Nullable Object> values, Predicate<@Nullable Object> receiver) {
        for (Object value : values) {
            if (!receiver.test(value)) return;
        }
    }

    private static List<@Nullable Object> input(Options options, byte[] sample) {
        if (!options.has(Option.STDIN)) return List.of(new JsObject());
        List<@Nullable Object> values = new ArrayList<>();
        try (JsonCursor cursor = new JsonInput(Input.of(sample, "the sample"), JsonPath.VALUES).open()) {
            while (cursor.next()) values.add(ValueReader.WHOLE.read(cursor.parser()));
        }
        return options.has(Option.SLURP) ? List.of(values) : values;
    }

    private static JsObject describe(List<@Nullable Object> values) {
        List<@Nullable Object> shown = values.subList(0, Math.min(values.size(), VALUES_SHOWN));
        Capture excerpt = new Capture(EXCERPT_BYTES);
        try {
            for (Object value : shown) {
                if (value instanceof JsPromise || !new JsonWriter(excerpt, "  ").write(value)) {
                    excerpt.write(Describe.value(value).getBytes(StandardCharsets.UTF_8));
                }
                excerpt.write('\n');
            }
        } catch (IOException | UncheckedIOException e) {
            if (!excerpt.isCut()) throw new IllegalStateException(e);
        }
        Set<String> keys = new LinkedHashSet<>();
        collectKeys(shown, 5, keys);
        return new JsObject()
                .with("summary", values.size() == 1 ? summary(values.get(0)) : counted(values.size(), "value"))
                .with("excerpt", excerpt.text() + (excerpt.isCut() || shown.size() < values.size() ? "…" : ""))
                .with("keys", List.copyOf(keys));
    }

    private static String summary(@Nullable Object value) {
        if (value instanceof List<?> list) return "list of " + counted(list.size(), "item");
        if (value instanceof Map<?, ?> map) return "object with " + counted(map.size(), "key");
        if (value instanceof String) return "string";
        if (value instanceof Number) return "number";
        return value instanceof Boolean ? "boolean" : value instanceof Fn ? "function" : "1 value";
    }

    private static String counted(int count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** The field names to offer as completions. */
    private static void collectKeys(@Nullable Object value, int depth, Set<String> keys) {
        Collection<?> children = value instanceof List<?> list ? list : List.of();
        if (value instanceof Map<?, ?> map) {
            map.keySet().stream().limit(MAX_KEYS - keys.size()).forEach(key -> keys.add(String.valueOf(key)));
            children = map.values();
        }
        if (depth > 0) {
            children.stream().limit(depth > 3 ? VALUES_SHOWN : 8).forEach(child -> collectKeys(child, depth - 1, keys));
        }
    }
}
