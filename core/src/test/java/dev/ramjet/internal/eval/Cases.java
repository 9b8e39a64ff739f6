package dev.ramjet.internal.eval;

import dev.ramjet.internal.builtin.JsonText;
import dev.ramjet.internal.syntax.Source;
import dev.ramjet.internal.syntax.js.JavaScript;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.JsPromise;
import dev.ramjet.internal.value.Undefined;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Runs the cases of a JSON Lines resource: an expression or some stages, and the value that the real tools give. */
public final class Cases {
    private Cases() {}

    public static List<String> lines(String resource) {
        try (InputStream in = Objects.requireNonNull(Cases.class.getResourceAsStream(resource), resource)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The value of a JavaScript expression, once settled. */
    public static Object evaluate(String expression) {
        Stage stage = stage("expression", expression);
        return stage.guard(() -> JsPromise.resolved(stage.value()).await());
    }

    /** Describes each case that fails. */
    public static List<String> failures(String resource) {
        List<String> failures = new ArrayList<>();
        for (String line : lines(resource)) {
            JsObject item = (JsObject) JsonText.parse(line);
            String expected = item.containsKey("throws")
                    ? "a throw"
                    : JsonText.stringify(item.get("expect")).toString();
            String got = outcome(item);
            if (!got.equals(expected) && !(item.containsKey("throws") && got.startsWith("a throw"))) {
                Object text = item.getOrDefault("expr", item.get("stages"));
                failures.add(
                        item.getOrDefault("id", "") + " " + text + "\n  expected " + expected + "\n  got      " + got);
            }
        }
        return failures;
    }

    private static String outcome(JsObject item) {
        try {
            if (item.get("expr") instanceof String expression) {
                return JsonText.stringify(encode(evaluate(expression))).toString();
            }
            Object value = item.get("input");
            for (Object text : (List<?>) item.get("stages")) {
                value = stage("stage", (String) text).apply(value);
            }
            return JsonText.stringify(encode(value)).toString();
        } catch (EvaluationException e) {
            // A missing function throws too, but that is not the throw that a case asks for.
            return (e.reason().matches("(?s).*is not (defined|a function).*") ? "missing: " : "a throw: ") + e.reason();
        } catch (RuntimeException e) {
            return "a fault: " + e;
        }
    }

    private static Stage stage(String name, String text) {
        return Stage.compile(JavaScript.expression(new Source(name, text)), Scope.sandbox());
    }

    /** Marks what JSON lacks, as the cases do. */
    private static Object encode(Object value) {
        if (value == Undefined.VALUE || (value instanceof Double number && !Double.isFinite(number))) {
            return Map.of("$", value.toString());
        }
        if (value instanceof Fn) {
            return Map.of("$", "function");
        }
        if (value instanceof List<?> list) {
            return list.stream().map(Cases::encode).toList();
        }
        if (value instanceof Map<?, ?> map) {
            Map<Object, Object> encoded = new LinkedHashMap<>();
            map.forEach((key, item) -> encoded.put(key, encode(item)));
            return encoded;
        }
        return value;
    }
}
