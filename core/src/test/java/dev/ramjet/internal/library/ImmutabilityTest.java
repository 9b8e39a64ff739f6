package dev.ramjet.internal.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramjet.internal.builtin.JsonText;
import dev.ramjet.internal.collection.Mappings;
import dev.ramjet.internal.eval.Cases;
import dev.ramjet.internal.eval.Scope;
import dev.ramjet.internal.syntax.Source;
import dev.ramjet.internal.syntax.js.JavaScript;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.JsPromise;
import dev.ramjet.internal.value.Properties;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Runs expressions with a spy in front of each library function, which notes how its arguments looked. */
class ImmutabilityTest {
    private final Map<Object, String> before = new IdentityHashMap<>();
    private final Scope spied = spyOnTheLibrary();

    @Test
    void noExampleOrConformanceCaseChangesAnArgument() {
        List<String> expressions = Mappings.map(Definition::example, Library.all());
        for (String line : Cases.lines("/conformance/functions.jsonl")) {
            expressions.add((String) Properties.get(JsonText.parse(line), "expr"));
        }

        assertThat(expressions).filteredOn(this::changesAnArgument).isEmpty();
    }

    @Test
    void theSpiesNoticeAChange() {
        assertThat(changesAnArgument("forEach(row => { row.seen = true; })([{}])"))
                .isTrue();
    }

    private boolean changesAnArgument(String expression) {
        before.clear();
        JsPromise.attempt(() -> spied.evaluate(JavaScript.expression(new Source("case", expression))))
                .then(null, Fn.of1("", reason -> reason));
        return before.entrySet().stream()
                .anyMatch(seen -> !Printing.of(seen.getKey()).equals(seen.getValue()));
    }

    private Scope spyOnTheLibrary() {
        Scope scope = Scope.sandbox();
        for (String name : Library.names()) {
            String bare = name.replace("L.", "");
            scope = scope.with(bare, spy(Cases.evaluate(bare)));
        }
        return scope;
    }

    private Object spy(Object value) {
        if (!(value instanceof Fn function)) return value;
        return Fn.method("", function.length(), (self, arguments) -> {
            for (Object argument : arguments) {
                if (argument instanceof List<?> || argument instanceof Map<?, ?>) {
                    before.putIfAbsent(argument, Printing.of(argument));
                }
            }
            return spy(function.apply(self, arguments));
        });
    }
}
