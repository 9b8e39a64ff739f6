package dev.ramjet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class RamjetTest {
    private static Object run(String stage, Object input) {
        return Ramjet.compile(stage).apply(input);
    }

    private static void assertFails(String stage, Object input, String... parts) {
        assertThatThrownBy(() -> run(stage, input))
                .isInstanceOf(PipelineException.class)
                .hasMessageContainingAll(parts);
    }

    @Test
    void runsStagesFromLeftToRight() {
        Ramjet lateMiles = Ramjet.compile("filter(f => f.delay > 15)", "pluck('distance')", "sum");
        assertThat(lateMiles.apply(List.of(Map.of("delay", 20, "distance", 500), Map.of("delay", 3, "distance", 70))))
                .isEqualTo(500L);
        assertThat(Ramjet.compile().apply(List.of(1))).isEqualTo(List.of(1L));
    }

    @Test
    void wholeNumbersAreLongsAndOthersDoubles() {
        BigInteger huge = BigInteger.TEN.pow(30);
        assertThat(run("xs => [...xs, 6 / 2, 1 / 2, 1e300, NaN]", List.of(1, 0.1f, Long.MAX_VALUE, huge)))
                .isEqualTo(List.of(1L, 0.1, Long.MAX_VALUE, huge, 3L, 0.5, 1e300, Double.NaN));
    }

    @Test
    void undefinedIsNullOrLeftOut() {
        assertThat(run("head", List.of())).isNull();
        assertThat(run("() => ({a: undefined, b: [undefined]})", null))
                .isEqualTo(Map.of("b", Collections.singletonList(null)));
    }

    @Test
    void promisesDatesSetsAndMapsBecomePlain() {
        assertThat(run("async x => [new Date(x), new Set([x, x]), new Map([[1, Promise.resolve(2)]])]", 0))
                .isEqualTo(List.of("1970-01-01T00:00:00.000Z", List.of(0L), Map.of(1L, 2L)));
        assertFails("x => Promise.reject(new Error('no ' + x))", 1, "stage 1", "Error: no 1");
        assertFails("x => new Promise(() => {})", 1, "never settles");
    }

    @Test
    void theInputIsNeverChanged() {
        List<Integer> input = Arrays.asList(2, 1);
        assertThat(run("xs => (xs.push(0), xs.sort())", input)).isEqualTo(List.of(0L, 1L, 2L));
        assertThat(input).containsExactly(2, 1);
    }

    @Test
    void inputThatIsNotPlainDataIsRefusedByItsPath() {
        assertThatThrownBy(() -> run("identity", Map.of("rows", List.of(1, new StringBuilder()))))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageStartingWith("input.rows[1] is a java.lang.StringBuilder");
    }

    @Test
    void aFaultNamesTheStageTheFunctionAndTheValue() {
        assertThatThrownBy(
                        () -> Ramjet.compile("reverse", "map(x => x.home.city)").apply(List.of(Map.of())))
                .isInstanceOfSatisfying(
                        PipelineException.class, e -> assertThat(e.stage()).isEqualTo(2))
                .hasMessage("""
                        stage 2, in map: TypeError: cannot read property 'city' of undefined
                          map(x => x.home.city)
                                   ^^^^^^^^^^^""");
        assertFails("map(toUpper)", List.of(5), "in toUpper", "5");
        assertFails("s => s.toUppercase()", "a", "is not a function", "\"a\"", "did you mean 'toUpperCase'?");
        assertFails("s => JSON.parse(s)", "{a}", "in parse", "\"{a}\" is not valid JSON");
        assertFails("x => { throw {code: x}; }", 7, "uncaught {\"code\": 7}");
    }

    @Test
    void mistakesInTheTextAreFoundBeforeAnyInput() {
        Map.of(
                        "fliter(x => x)", "did you mean 'filter'?",
                        "R.pluk('a')", "did you mean 'pluck'?",
                        "flight => flihgt.delay", "did you mean 'flight'?",
                        "x => Symbol()", "not supported",
                        "test(/(/)", "invalid regular expression",
                        "x => { let a; let a; }", "already declared",
                        "x =>", "stage 1",
                        "sum([1])", "must be a function, but this is 1")
                .forEach((stage, message) -> assertThatThrownBy(() -> Ramjet.compile(stage))
                        .isInstanceOf(PipelineException.class)
                        .hasMessageContaining(message));
    }

    @Test
    void aResultThatIsStillAFunctionIsAFault() {
        assertFails("map", List.of(1), "the function map", "is an argument missing?");
    }

    @Test
    void endlessRecursionIsAPlainFault() {
        assertFails("function f(n) { return f(n + 1) + 1; }", 0, "stage 1", "too much recursion");
        assertFails("xs => (xs.push(xs), xs)", List.of(), "too much recursion");
    }

    @Test
    void aPipelineCannotReachOutside() {
        assertFails("() => process.env", null, "process is not defined");
        assertFails("() => console.log(1)", null, "console is not defined");
        assertFails("() => java.lang.System", null, "java is not defined");
        assertFails("() => require('fs')", null, "not available");
        assertFails("readFile", "pom.xml", "readFile");
        assertFails("s => s.getClass()", "", "is not a function");
        assertFails("s => s.constructor.constructor('return 1')", "", "not supported");
    }

    @Test
    void aPipelineCannotChangeWhatOthersShare() {
        for (String target : List.of(
                "R",
                "Math",
                "Object.prototype",
                "Array",
                "map",
                "[].map",
                "JSON.parse",
                "Math.abs",
                "Intl.Collator",
                "L.compact",
                "__")) {
            assertFails("() => { " + target + ".extra = 1; }", null, "TypeError");
        }
    }

    @Test
    @Timeout(60)
    void interruptingTheThreadStopsARunawayPipeline() throws InterruptedException {
        for (String stage : List.of(
                "() => { for (;;) { try { while (true) {} } catch (e) {} } }",
                "function f(n) { return n > 99 ? 1 : f(n + 1) + f(n + 1); }",
                "until(F, identity)",
                "() => /(.*a){30}b/.test('a'.repeat(100))",
                "async () => { while (true) {} }",
                "() => new Promise(done => setTimeout(done, 1e9))")) {
            Ramjet pipeline = Ramjet.compile(stage);
            AtomicReference<RuntimeException> ending = new AtomicReference<>();
            Thread thread = new Thread(() -> {
                try {
                    var unused = pipeline.apply(0);
                } catch (RuntimeException e) {
                    ending.set(e);
                }
            });
            thread.setDaemon(true);
            thread.start();
            thread.join(50);
            thread.interrupt();
            thread.join();
            assertThat(ending.get()).as(stage).isInstanceOf(CancellationException.class);
        }
    }

    @Test
    void threadsCanShareAPipeline() {
        Ramjet pipeline = Ramjet.compile("r => ({...r, id: r.id * 2})", "r => `${r.id}`.replace(/\\d+/g, '<$&>')");
        List<Object> results = IntStream.range(0, 20_000)
                .parallel()
                .mapToObj(i -> pipeline.apply(Map.of("k" + i % 5, 0, "id", i)))
                .toList();
        assertThat(results)
                .isEqualTo(IntStream.range(0, 20_000)
                        .mapToObj(i -> "<" + i * 2 + ">")
                        .toList());
    }
}
