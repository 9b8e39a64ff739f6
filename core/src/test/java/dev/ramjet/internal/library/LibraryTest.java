package dev.ramjet.internal.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ramjet.geometry.Bounds;
import dev.ramjet.geometry.Rect;
import dev.ramjet.internal.builtin.JsonText;
import dev.ramjet.internal.eval.Cases;
import dev.ramjet.internal.eval.EvaluationException;
import dev.ramjet.internal.value.Origin;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class LibraryTest {
    @Test
    void hasAllOfRamdaRamdaLandAndTheExtras() {
        int ramda = 261 + 11;
        int cliOldNamesAndGeometry = 10 + 2 + 4;

        assertThat(Library.names()).filteredOn(name -> name.startsWith("L.")).hasSize(53);
        assertThat(Library.all()).hasSize(ramda + 53 + cliOldNamesAndGeometry);
    }

    @Test
    void aBareNameIsRamdasBeforeRamdaLands() {
        assertThat(Library.find("applySpec").map(Definition::name)).hasValue("applySpec");
        assertThat(Library.find("R.applySpec").map(Definition::name)).hasValue("applySpec");
        assertThat(Library.find("L.applySpec").map(Definition::name)).hasValue("L.applySpec");
        assertThat(Library.find("compact").map(Definition::name)).hasValue("L.compact");
        assertThat(List.of("R.compact", "R.L.compact", "L.map", "mapp", ""))
                .allMatch(name -> Library.find(name).isEmpty());
    }

    @TestFactory
    Stream<DynamicTest> everyExampleGivesItsResult() {
        return Library.all().stream()
                .map(definition -> DynamicTest.dynamicTest(definition.name(), () -> {
                    Object got = Cases.evaluate(definition.example());
                    Object expected = Cases.evaluate("(" + definition.result() + ")");

                    assertThat(definition.example()).contains(definition.name().replace("L.", ""));
                    assertThat(Printing.of(got)).isEqualTo(Printing.of(expected));
                    assertThat(JsonText.stringify(got)).as("order of keys").isEqualTo(JsonText.stringify(expected));
                }));
    }

    @Test
    void oddArgumentsGetRamdasAnswers() {
        assertThat(Cases.lines("/library/odd-arguments.jsonl")).hasSizeGreaterThan(1000);
        assertThat(Cases.failures("/library/odd-arguments.jsonl")).isEmpty();
    }

    @Test
    void anErrorNamesTheFunctionAndTheValue() {
        Map<String, String> messages = Map.of(
                "sum(5)", "in sum: TypeError: expected a list, but got 5",
                "pluck('a', null)", "in pluck: TypeError: expected a list, but got null",
                "map(toUpper, [1])", "in toUpper: TypeError: expected a string, but got 1",
                "splitEvery(0, [1])", "in splitEvery: Error: expected a positive count, but got 0",
                "range(0, Infinity)", "in range: RangeError: expected a count from 0 to 268435456, but got Infinity",
                "view(inc, {})", "in view: TypeError: expected a lens, but got the function inc",
                "vertices({x: 1, y: 2})", "expected an object with a number for width, but got {\"x\": 1, \"y\": 2}",
                "readFile('pom.xml')", "this pipeline has not been granted access to files");

        messages.forEach((call, message) -> assertThatThrownBy(() -> Cases.evaluate(call))
                .isInstanceOf(EvaluationException.class)
                .hasMessageContaining(message));
    }

    @Test
    void flatTakesTheOptionsThatRamdaCliPassesOn() {
        String tree = "{a: {b: [1], c: {d: 2}}}";

        assertThat(Cases.evaluate("keys(flat(" + tree + ", {delimiter: '/'}))")).isEqualTo(List.of("a/b/0", "a/c/d"));
        assertThat(Cases.evaluate("keys(flat(" + tree + ", {safe: true}))")).isEqualTo(List.of("a.b", "a.c.d"));
        assertThat(Cases.evaluate("keys(flat(" + tree + ", {maxDepth: 2}))")).isEqualTo(List.of("a.b", "a.c"));
    }

    @Test
    void geometryAgreesWithTheRecordsBitForBit() {
        Bounds expected = new Rect(0.1, -7.3, 12.7, -3.9, 33.3).bounds();

        assertThat(Cases.evaluate(
                        "values(bounds(vertices({x: 0.1, y: -7.3, width: 12.7, height: -3.9, angle: 33.3})))"))
                .isEqualTo(List.of(expected.minX(), expected.minY(), expected.maxX(), expected.maxY()));
        assertThat(Cases.evaluate("within({minX: 0, minY: 0, maxX: 0, maxY: 0}, bounds([]))"))
                .isEqualTo(true);
    }

    @Test
    void functionsTellThePlannerHowTheyWereMade() {
        Object inc = Cases.evaluate("inc");

        assertThat(originOf("map(inc)")).isEqualTo(new Origin.Applied("map", List.of(inc)));
        assertThat(originOf("pipe(inc, inc)")).isEqualTo(new Origin.Applied("pipe", List.of(inc, inc)));
        assertThat(originOf("juxt([inc])")).isEqualTo(new Origin.Applied("juxt", List.of(List.of(inc))));
        assertThat(originOf("head([inc])")).isEqualTo(new Origin.Applied("inc", List.of()));
        assertThat(((Origin.Applied) originOf("flip(concat)('s')")).name()).isEqualTo("call");
    }

    @Test
    void findingAFunctionLoadsOnlyItsGroup() throws Exception {
        List<String> loaded = new ArrayList<>();
        URL[] classes = {Library.class.getProtectionDomain().getCodeSource().getLocation()};
        try (URLClassLoader loader = new URLClassLoader(classes, ClassLoader.getPlatformClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                loaded.add(name);
                return super.findClass(name);
            }
        }) {
            loader.loadClass(Library.class.getName())
                    .getMethod("find", String.class)
                    .invoke(null, "take");
        }

        assertThat(loaded)
                .filteredOn(name -> name.endsWith("Functions"))
                .containsExactly(SlicingFunctions.class.getName());
    }

    private static Origin originOf(String expression) {
        return ((Origin.Known) Cases.evaluate(expression)).origin();
    }
}
