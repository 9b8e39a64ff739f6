package dev.ramjet.usage;

import static dev.ramjet.R.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ramjet.R;
import dev.ramjet.Transducer;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What {@code R} promises beyond Ramda's answers: inference, and Java's types. */
class TypedApiTest {
    record Flight(DayOfWeek day, int delay, int distance) {
        boolean late() {
            return delay > 15;
        }
    }

    private static final List<Flight> FLIGHTS = List.of(
            new Flight(DayOfWeek.FRIDAY, 40, 300),
            new Flight(DayOfWeek.MONDAY, 0, 900),
            new Flight(DayOfWeek.FRIDAY, 16, 50));

    @Test
    void pipesInferTheirTypesWithoutCasts() {
        var inferred = pipe(filter(Flight::late), map(Flight::distance), sum());
        Function<List<Flight>, Double> fromTheTarget =
                pipe(filter(f -> f.delay() > 15), map(f -> f.distance()), R::sum);

        assertThat(inferred.apply(FLIGHTS)).isEqualTo(350);
        assertThat(fromTheTarget.apply(FLIGHTS)).isEqualTo(350);
        assertThat(compose(sum(), map(Flight::distance), filter(Flight::late)).apply(FLIGHTS))
                .isEqualTo(350);
    }

    @Test
    void tenStagesRunInOrder() {
        Function<String, String> piped = pipe(
                concat("0"),
                concat("1"),
                concat("2"),
                concat("3"),
                concat("4"),
                concat("5"),
                concat("6"),
                concat("7"),
                concat("8"),
                concat("9"));
        Function<String, String> composed = compose(
                concat("0"),
                concat("1"),
                concat("2"),
                concat("3"),
                concat("4"),
                concat("5"),
                concat("6"),
                concat("7"),
                concat("8"),
                concat("9"));

        assertThat(piped.apply("")).isEqualTo("9876543210");
        assertThat(composed.apply("")).isEqualTo("0123456789");
    }

    @Test
    void keysAndElementsKeepTheirTypes() {
        Map<DayOfWeek, List<Flight>> byDay = groupBy(Flight::day, FLIGHTS);

        assertThat(keys(byDay)).containsExactly(DayOfWeek.FRIDAY, DayOfWeek.MONDAY);
        assertThat(countBy(Flight::late, FLIGHTS)).isEqualTo(Map.of(true, 2, false, 1));
        assertThat(uniq(concat(FLIGHTS, List.of(new Flight(DayOfWeek.MONDAY, 0, 900)))))
                .isEqualTo(FLIGHTS);
        assertThat(R.clone(byDay))
                .isEqualTo(byDay)
                .extractingByKey(DayOfWeek.MONDAY)
                .isNotSameAs(byDay.get(DayOfWeek.MONDAY));
    }

    @Test
    void arithmeticKeepsTheClassAndRefusesToOverflow() {
        assertThat(map(inc(), List.of(1, 2))).containsExactly(2, 3);
        assertThat(reduce(R::add, 1L << 60, List.of(1L))).isEqualTo((1L << 60) + 1);
        assertThat(add(new BigDecimal("0.10"), new BigDecimal("0.20"))).isEqualTo(new BigDecimal("0.30"));
        assertThat(R.<Number>multiply(2, 0.25)).isEqualTo(0.5);
        assertThatThrownBy(() -> inc(Integer.MAX_VALUE))
                .isInstanceOf(ArithmeticException.class)
                .hasMessage("2147483648 is beyond the range of Integer");
    }

    @Test
    void transducersStopReadingAndCanBeUsedAgain() {
        Iterable<Integer> endless = () -> Stream.iterate(1, n -> n + 1).iterator();
        Transducer<Integer, Integer> firstSquares = Transducer.of(map(n -> n / 2), uniq(), map(n -> n * n), take(4));

        assertThat(into(List.of(), firstSquares, endless)).containsExactly(0, 1, 4, 9);
        assertThat(transduce(firstSquares, Integer::sum, 0, endless)).isEqualTo(14);
        assertThat(into(">", firstSquares, endless)).isEqualTo(">0149");
    }

    @Test
    void aTransducerGivesWhatItsEagerFormGives() {
        List<Transducer<Integer, ?>> transducers = List.of(
                map(inc()),
                filter(lt(2)),
                reject(lt(2)),
                chain(n -> repeat(n, n)),
                take(0),
                take(3),
                takeLast(2),
                drop(2),
                dropLast(2),
                tail(),
                init(),
                takeWhile(gt(4)),
                dropWhile(gt(4)),
                dropLastWhile(gt(4)),
                aperture(3),
                uniq(),
                uniqBy(n -> n % 2),
                uniqWith((a, b) -> a < b),
                dropRepeats(),
                dropRepeatsBy(n -> n / 2),
                dropRepeatsWith((a, b) -> a > b),
                without(List.of(1, 2)));
        SplittableRandom random = new SplittableRandom(3);
        for (int round = 0; round < 50; round++) {
            List<Integer> list = times(position -> random.nextInt(6), random.nextInt(9));
            for (Transducer<Integer, ?> transducer : transducers) {
                assertThat(into(List.of(), transducer, list).toString())
                        .isEqualTo(transducer.apply(list).toString());
            }
        }
    }

    @Test
    void functionsAreRearranged() {
        assertThat(curry(String::concat).apply("ram").apply("jet")).isEqualTo("ramjet");
        assertThat(flip(String::concat).apply("jet", "ram")).isEqualTo("ramjet");
        assertThat(partial(Flight::new, DayOfWeek.MONDAY, 0).apply(900)).isEqualTo(FLIGHTS.get(1));
        assertThat(partialRight(String::repeat, 2).apply("ab")).isEqualTo("abab");
        assertThat(converge((a, b) -> a * b, Flight::delay, Flight::distance).apply(FLIGHTS.get(2)))
                .isEqualTo(800);

        Function<Flight, List<Integer>> figures = juxt(List.of(Flight::delay, Flight::distance));
        assertThat(figures.apply(FLIGHTS.get(0))).containsExactly(40, 300);

        List<String> numbered = addIndex(R::map, (day, at) -> at + day, List.of("mon", "tue"));
        assertThat(numbered).containsExactly("0mon", "1tue");
    }

    @Test
    void condTakesTheFirstClauseThatPasses() {
        Function<Integer, String> state = cond(List.of(pair(gt(0), always("ice")), pair(n -> n < 100, n -> n + " C")));

        assertThat(map(state, List.of(-4, 9))).containsExactly("ice", "9 C");
        assertThatThrownBy(() -> state.apply(100)).isInstanceOf(NoSuchElementException.class);
    }

    @Test
    void resultsAreRemembered() {
        Function<String, String> first = once(toUpper());
        Function<String, String> byInitial = memoizeWith(word -> word.charAt(0), toUpper());

        assertThat(map(first, List.of("oak", "elm"))).containsExactly("OAK", "OAK");
        assertThat(map(byInitial, List.of("oak", "olive", "elm"))).containsExactly("OAK", "OAK", "ELM");
    }

    @Test
    void failuresCanBeRescued() {
        Function<String, Integer> parse = tryCatch(Integer::parseInt, (error, text) -> -text.length());
        CompletableFuture<String> rescued =
                flow(CompletableFuture.completedFuture(0), andThen(n -> "" + 1 / n), otherwise(Throwable::getMessage));

        assertThat(map(parse, List.of("41", "n/a"))).containsExactly(41, -3);
        assertThat(rescued).isCompletedWithValue("/ by zero");
    }

    @Test
    void listsOfAnyClassAndNullElementsWillDo() {
        List<String> linked = new LinkedList<>(Arrays.asList("a", null, "a", null));

        assertThat(uniq(linked)).containsExactly("a", null);
        assertThat(aperture(3, linked)).containsExactly(Arrays.asList("a", null, "a"), Arrays.asList(null, "a", null));
        assertThat(last(linked)).isEmpty();
        assertThat(assocPath(List.of("xs", 1), "b", Map.of())).containsEntry("xs", Arrays.asList(null, "b"));
    }

    @Test
    void wrongCountsAreRefused() {
        assertThatThrownBy(() -> splitEvery(0, FLIGHTS)).hasMessage("expected a positive count, but got 0");
        assertThatThrownBy(() -> repeat("x", -1)).hasMessage("expected a count from 0 up, but got -1");
    }
}
