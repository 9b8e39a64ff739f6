package dev.ramjet.internal.syntax.ls;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramjet.internal.eval.Scope;
import dev.ramjet.internal.input.Input;
import dev.ramjet.internal.input.JsonInput;
import dev.ramjet.internal.input.JsonPath;
import dev.ramjet.internal.json.ValueReader;
import dev.ramjet.internal.syntax.Source;
import dev.ramjet.internal.syntax.js.JavaScript;
import dev.ramjet.internal.value.Fn;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Expressions written for Ramjet, with the values that they have under the compiler of LiveScript 1.6.0. */
class RecordedLiveScriptTest {
    /** What the expressions refer to. {@code f} and {@code g} show how arguments were grouped. */
    private static final String NAMES = """
            {n: 3, s: 'Hello world', xs: [1, 2, 3, 4], o: {a: 1, b: {c: 2}},
             people: [{name: 'Ann', age: 41, tags: []}, {name: 'Bo', age: 27, tags: ['x']}],
             f: (...a) => ['f', ...a], g: (...a) => ['g', ...a], addAll: a => b => [a, b]}""";

    private static final String SHOW = """
            value => JSON.stringify(value, (key, x) => x === undefined ? '<undefined>'
                : typeof x === 'function' ? '<function>' : typeof x === 'number' && !isFinite(x) ? `<${x}>` : x)""";

    @TestFactory
    List<DynamicTest> haveTheSameValues() throws IOException {
        Fn show = Fn.from(javaScript(SHOW));
        try (InputStream cases = getClass().getResourceAsStream("recorded.jsonl")) {
            return new JsonInput(Input.of(cases, "recorded.jsonl"), JsonPath.VALUES).read(cursor -> {
                List<DynamicTest> tests = new ArrayList<>();
                while (cursor.next()) {
                    Map<?, ?> each = (Map<?, ?>) ValueReader.WHOLE.read(cursor.parser());
                    String text = (String) each.get("source");
                    tests.add(DynamicTest.dynamicTest(
                            text,
                            () -> assertThat(show.call1(liveScript(text)))
                                    .as(text)
                                    .isEqualTo(show.call1(each.get("value")))));
                }
                return tests;
            });
        }
    }

    private static Object liveScript(String text) {
        Scope scope = Scope.sandbox();
        for (Map.Entry<?, ?> name : ((Map<?, ?>) javaScript(NAMES)).entrySet()) {
            scope = scope.with((String) name.getKey(), name.getValue());
        }
        return scope.evaluate(LiveScript.expression(new Source("case", text)));
    }

    private static Object javaScript(String text) {
        return Scope.sandbox().evaluate(JavaScript.expression(new Source("test", text)));
    }
}
