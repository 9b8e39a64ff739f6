package dev.ramjet.internal.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ramjet.internal.eval.Scope;
import dev.ramjet.internal.eval.Stage;
import dev.ramjet.internal.input.Input;
import dev.ramjet.internal.input.JsonInput;
import dev.ramjet.internal.input.JsonPath;
import dev.ramjet.internal.json.JsonWriter;
import dev.ramjet.internal.json.ValueReader;
import dev.ramjet.internal.plan.Mode;
import dev.ramjet.internal.syntax.Source;
import dev.ramjet.internal.syntax.js.JavaScript;
import java.util.ArrayList;
import java.util.List;

/** The ways of running a pipeline that must agree. Each gives its results as JSON texts. */
final class Runs {
    private Runs() {}

    /** Collects results, and counts those that came piece by piece. */
    static final class Results implements Output {
        final List<String> texts = new ArrayList<>();
        final List<Object> list = new ArrayList<>();

        @Override
        public void value(Object result) {
            texts.add(text(result));
        }

        @Override
        public void beginList() {
            list.clear();
        }

        @Override
        public void element(Object element) {
            list.add(element);
        }

        @Override
        public void endList() {
            value(list);
        }
    }

    static String text(Object value) {
        return String.valueOf(JsonWriter.text(value, ""));
    }

    static List<Stage> compile(List<String> texts, Scope scope) {
        List<Stage> stages = new ArrayList<>();
        for (String text : texts) {
            stages.add(Stage.compile(JavaScript.expression(new Source("stage " + (stages.size() + 1), text)), scope));
        }
        return stages;
    }

    static Query query(Mode mode, List<String> stages) {
        return Query.plan(compile(stages, Scope.sandbox()), mode);
    }

    static JsonSource source(String json, int threads) {
        JsonInput input = new JsonInput(Input.of(json.getBytes(UTF_8), "in"), JsonPath.VALUES);
        return new JsonSource(List.of(input), threads, 700, warning -> {
            throw new AssertionError(warning);
        });
    }

    static List<Object> parse(String json) {
        List<Object> values = new ArrayList<>();
        return new JsonInput(Input.of(json.getBytes(UTF_8), "in"), JsonPath.VALUES).read(cursor -> {
            while (cursor.next()) values.add(ValueReader.WHOLE.read(cursor.parser()));
            return values;
        });
    }

    static String plain(List<String> stages, Object input) {
        Object value = input;
        for (Stage stage : compile(stages, Scope.sandbox())) value = stage.apply(value);
        return text(value);
    }

    static List<String> run(Mode mode, List<String> stages, String json, int threads) {
        Results results = new Results();
        query(mode, stages).run(source(json, threads), results);
        return results.texts;
    }

    /** Summarizes runs of lines apart from each other, and merges the summaries. */
    static List<String> merged(Query query, List<String> lines, int size) {
        List<Object> summaries = new ArrayList<>();
        for (int from = 0; from < lines.size(); from += size) {
            String part = String.join("\n", lines.subList(from, Math.min(lines.size(), from + size)));
            summaries.add(query.summarize(source(part, 1)));
        }
        Results results = new Results();
        query.merge((wanted, receiver) -> summaries.forEach(receiver::test), results);
        return results.texts;
    }
}
