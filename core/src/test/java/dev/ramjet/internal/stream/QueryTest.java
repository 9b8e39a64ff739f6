package dev.ramjet.internal.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ramjet.InputException;
import dev.ramjet.internal.eval.EvaluationException;
import dev.ramjet.internal.eval.Scope;
import dev.ramjet.internal.input.Input;
import dev.ramjet.internal.input.JsonInput;
import dev.ramjet.internal.input.JsonPath;
import dev.ramjet.internal.plan.Mode;
import dev.ramjet.internal.value.Fn;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QueryTest {
    private static Query slurp(String stages) {
        return Runs.query(Mode.SLURP, List.of(stages.split(" ; ")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            filter(f => f.delay > 15) ; pluck('distance') ; sum                    | delay, distance
            length                                                                 | none
            filter(pathEq(['a', 'b'], 1)) ; map(({c: {d}}) => d)                   | a.b, c.d
            R.pipe(R.filter(R.where({a: R.gt(3)})), R.project(['b']))              | a, b
            sortBy(prop('t')) ; take(3) ; map(pick(['id']))                        | id, t
            groupBy(prop('k')) ; map(pipe(pluck('v'), mean))                       | k, v
            map(x => sum(x.items.map(i => i.price)))                               | items.*.price
            filter(both(x => x.a, complement(propEq('b', 2)))) ; length            | a, b
            map(when(has('a'), assoc('b', 1))) ; countBy(numberProp('c'))          | a, c
            filter(x => x.a)                                                       | all
            map(x => JSON.stringify(x)) ; length                                   | all
            """)
    void readsOnlyTheFieldsItNeeds(String stages, String fields) {
        assertThat(slurp(stages).plan().neededOfValue()).hasToString(fields);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "map(x => x.a = 1)",
                "map(x => x.list.sort())",
                "map(x => delete x.a)",
                "map((n => x => n++)(0))",
                "map((seen => x => seen.add(x))(new Set()))",
                "map(x => Object.assign(x, {a: 1}))",
                "map(once(inc))",
                "map(memoizeWith(String, inc))",
                "map(invoker(0, 'pop'))",
                "map(x => R.readFile(x))",
                "map(async x => x)",
                "filter((re => x => re.test(x))(/a/g))",
                "map(x => x.list['po' + 'p']())"
            })
    void doesNotFuseWhatMayHaveSideEffects(String stage) {
        assertThat(slurp(stage).plan().flow().steps()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "map(x => [...x.list].sort())",
                "map(x => { let t = 0; for (const n of x) t += n; return Math.abs(t); })",
                "map(x => Object.assign({}, x))",
                "map(pipe(String, replace(/a/g, 'b'), parseInt, Math.abs))",
                "filter((known => x => known.has(x))(new Set([1])))",
                "map(function depth(x) { return x ? 1 + depth(x.next) : 0; })",
                "map(x => new Date(x.at).getFullYear())"
            })
    void fusesWhatIsPure(String stage) {
        assertThat(slurp(stage).plan().flow().steps()).hasSize(1);
    }

    @Test
    void runsSideEffectsInRamdasOrder() {
        List<Object> log = new ArrayList<>();
        Scope scope = Scope.sandbox().with("log", Fn.of1("log", log::add));
        List<String> stages = List.of("map(tap(log))", "map(tap(x => log(-x)))", "take(1)");
        Query.plan(Runs.compile(stages, scope), Mode.SLURP).run(Runs.source("1\n2\n", 2), new Runs.Results());
        assertThat(log).containsExactly(1.0, 2.0, -1.0, -2.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"take(2)", "find(x => x > 1)", "any(x => x > 1)", "takeWhile(x => x < 2)", "nth(1)"})
    void stopsReadingOnceItHasTheAnswer(String stage) {
        for (int threads : List.of(1, 2)) {
            assertThat(Runs.run(Mode.SLURP, List.of(stage), "1\n2\nnot JSON\n", threads))
                    .containsExactly(Runs.plain(List.of(stage), Runs.parse("1 2 3")));
        }
    }

    @Test
    void goesOnToTheValueAfterAnAnsweredArray() {
        assertThat(Runs.run(Mode.EACH, List.of("head"), "[1,[2]] \"ab\" [3,4]", 1))
                .containsExactly("1", "\"a\"", "3");
    }

    @Test
    void leavesTheRestOfAHugeArrayUnreadAndSaysSo() {
        byte[] json = ("[1," + ("\"" + "x".repeat(997) + "\",").repeat(20_000)).getBytes(StandardCharsets.UTF_8);
        List<String> warnings = new ArrayList<>();
        Runs.Results results = new Runs.Results();
        JsonInput input = new JsonInput(Input.of(json, "in"), JsonPath.VALUES);
        Runs.query(Mode.EACH, List.of("head")).run(new JsonSource(List.of(input), 2, warnings::add), results);
        assertThat(results.texts).containsExactly("1");
        assertThat(warnings).singleElement().asString().contains("not read");
    }

    @Test
    void writesAListAsItComes() {
        Runs.Results results = new Runs.Results();
        assertThatThrownBy(() -> slurp("map(inc)").run(Runs.source("1\n".repeat(900) + "{", 2), results))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("line 901");
        assertThat(results.list).hasSize(900);
    }

    @Test
    void addsFractionsInOrderOnAnyNumberOfThreads() {
        double[] numbers = new SplittableRandom(1).doubles(3000, -1e9, 1e9).toArray();
        double sum = 0;
        for (double number : numbers) sum += number;
        String json = Arrays.stream(numbers).mapToObj(Double::toString).collect(Collectors.joining("\n"));
        assertThat(Runs.run(Mode.SLURP, List.of("sum"), json, 4)).containsExactly(Runs.text(sum));
    }

    @ParameterizedTest
    @ValueSource(strings = {"identity", "x => [x.n, x.o.s, x.list.length]", "x => pluck('s', values(pick(['o'], x)))"})
    void readsLateRecordsAsItDoesTheFirst(String stage) {
        String record = """
                {"n":[-0,9007199254740992,9007199254740993,-1e400,1.5E2,123456789012345678901,0.1,true,null],\
                "o":{"s":"\\n\\ud83dé🍵","2":1,"s":"again\\t"},"list":[[],{"a":[1]},"x"],"":{}}
                """;
        List<String> stages = List.of(stage, "toString");
        String first = Runs.plain(stages, Runs.parse(record).get(0));
        assertThat(Runs.run(Mode.EACH, stages, record.repeat(1000), 1))
                .hasSize(1000)
                .containsOnly(first);
    }

    @Test
    void blamesTheStageThatFailed() {
        assertThatThrownBy(() ->
                        slurp("filter(T) ; map(x => x.a.b) ; sum").run(Runs.source("{}\n", 2), new Runs.Results()))
                .isInstanceOf(EvaluationException.class)
                .hasMessageStartingWith("stage 2, in map: TypeError");
    }

    @Test
    void explainsThePlan() {
        assertThat(slurp("filter(x => x.ok) ; sortBy(prop('ms')) ; take(3) ; pluck('id')")
                        .explain())
                .isEqualTo("""
                        Input:  one list of all the values
                        Fields: id, ms, ok
                        Memory: no list is held
                          stage 1: filter  streams, on all threads
                          stage 2: sortBy  keeps a heap of 3
                          stage 3: take    runs on that result
                          stage 4: pluck   runs on that result
                        """);
        assertThat(slurp("pluck('a') ; reverse").explain()).contains("stage 2: reverse  barrier: holds the whole list");
    }
}
