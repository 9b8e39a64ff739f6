package dev.ramjet.internal.processor.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ramjet.Fold;
import dev.ramjet.Json;
import dev.ramjet.geometry.Bounds;
import dev.ramjet.geometry.Rect;
import dev.ramjet.geometry.Rects;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Sources, results, scope and effects: what the evaluator has no counterpart for. */
class JavaBorderTest {
    private static final Samples S = Samples.of("""
            record Range(int low, double high, List<String> labels) {}
            record Both(List<Long> yes, long[] no) {}
            record Item(int n, String name) {}
            @Columns record Pairs(int[] a, float[] b) {}
            int LIMIT = 5;
            List<String> NAMES = List.of("a", "b");
            static long twice(long x) { return 2 * x; }
            static String twice(String x) { return x + x; }
            default boolean above(int limit, int x) { return x > limit; }

            @Pipe("mean") double mean(long[] xs);
            @Pipe(value = "mean", parallel = true) double meanOfParts(List<Long> xs);
            @Pipe("map(x => [ids.contains(x), reals.contains(x), names.get(x), names.containsKey(x), sizes.containsValue(x)])")
            List<List<Object>> lookUps(Set<Integer> ids, Set<? extends Double> reals, Map<Integer, String> names, Map<String, Short> sizes, int[] xs);
            @Pipe("count(day => days.contains(day))") int days(Set<DayOfWeek> days, List<String> xs);
            @Pipe("sum") long bytes(byte[] xs);
            @Pipe("sum") int shorts(short[] xs);
            @Pipe("count(identity)") int booleans(boolean[] xs);
            @Pipe({"filter(c => c !== 'a')", "map(toUpper)"}) char[] chars(char[] xs);
            @Pipe({"map(length)", "sum"}) long strings(String[] xs);
            @Pipe({"flatten", "sum"}) long grid(int[][] xs);
            @Pipe("sum") long linked(List<? extends Integer> xs);
            @Pipe("xs => [sum(xs), map(x => x - mean(xs), xs)]") List<Object> twoPasses(Stream<Integer> xs);
            @Pipe({"filter(x => x % 7 === 0)", "take(3)"}) int[] endless(IntStream xs);
            @Pipe("mean") double iterable(Iterable<Double> xs);
            @Pipe({"R.range(1)", "product"}) long factorial(int below);
            @Pipe("map(r => r.a * r.b)") double[] columns(Pairs rows);
            @Pipe({"filter(lt(1))", "map(x => ({a: x, b: x / 2}))"}) Pairs toColumns(int[] xs);
            @Pipe({"map(key => table[key] ?? 0)", "sum"}) long lookUp(Map<String, Integer> table, List<String> keys);
            @Pipe({"map(n => find(propEq('n', n), items)?.name)"}) List<String> joined(Json<Item> items, Json<Integer> keys);
            @Pipe("map(inc)") Map<DayOfWeek, Integer> values(Map<DayOfWeek, Long> table);

            @Pipe("sum") int narrow(long[] xs);
            @Pipe("mean") long whole(long[] xs);
            @Pipe("sum") long widened(int[] xs);
            @Pipe("head") long first(long[] xs);
            @Pipe("head") OptionalLong maybeLong(long[] xs);
            @Pipe("find(x => x > 1)") OptionalDouble maybeDouble(long[] xs);
            @Pipe("last") Optional<String> maybe(List<String> xs);
            @Pipe("head") Integer orNull(int[] xs);
            @Pipe("applySpec({high: reduce(max, -Infinity), low: reduce(min, Infinity), labels: map(String)})") Range range(int[] xs);
            @Pipe("partition(gt(2))") Both both(long[] xs);
            @Pipe("countBy(x => x % 2)") Map<Integer, Long> parity(int[] xs);
            @Pipe({"groupBy(d => d.getDayOfWeek())", "map(reduce(max, '0'))"}) Map<DayOfWeek, String> latest(List<LocalDate> days);
            @Pipe("countBy(identity)") SortedMap<Integer, Long> sortedMap(int[] xs);
            @Pipe("countBy(identity)") EnumMap<DayOfWeek, Long> enumMap(List<DayOfWeek> xs);
            @Pipe({"countBy(identity)", "toPairs"}) List<Map.Entry<Integer, Long>> entries(int[] xs);
            @Pipe("map(negate)") SortedSet<Long> sortedSet(int[] xs);
            @Pipe("map(x => x % 2)") Set<Short> set(int[] xs);
            @Pipe({"sortBy(x => x.length)", "take(1)"}) Stream<String> shortest(List<String> xs);
            @Pipe("filter(test)") <T> List<T> generic(Predicate<? super T> test, List<T> xs);

            @Pipe({"filter(above(LIMIT))", "map(twice)", "total"}) long scoped(int[] xs);
            @Pipe("sum") long total(long[] xs);
            @Pipe("map(i => twice(NAMES[i] ?? '?'))") List<String> named(int[] xs);
            @Pipe("map(add)") long[] shadowed(LongUnaryOperator add, long[] xs);
            @Pipe("n => n < 2 ? n : fib(n - 1) + fib(n - 2)") long fib(long n);
            @Pipe({"map(tap(seen))", "drop(1)", "filter(keep)", "take(2)", "length"}) long tapped(LongConsumer seen, LongPredicate keep, long[] xs);
            @Pipe({"map(tap(seen))", "juxt([sum, length, reverse])"}) List<Object> tappedOnce(LongConsumer seen, long[] xs);
            @Pipe({"map(inc)", "forEach(seen)"}) void visit(LongConsumer seen, long[] xs);
            @Pipe(value = "juxt([pipe(pluck('n'), sum), length])", parallel = true) List<Long> lines(Json<Item> xs);
            @Pipe({"pluck('n')", "sum"}) long items(List<Item> xs);

            @Pipe({"chain(vertices)", "bounds"}) Bounds ofColumns(Rects shapes);
            @Pipe(value = {"map(vertices)", "flatten", "bounds"}, parallel = true) Bounds ofList(List<Rect> shapes);
            @Pipe({"chain(vertices)", "bounds", "within(outline)"}) boolean fits(Bounds outline, Json<Rect> shapes);
            @Pipe(value = {"filter(x => x > least)", "map(String)"}, parallel = true) List<String> texts(int least, List<Integer> xs);
            @Pipe(value = {"map(x => 10 / x)", "find(x => x > 4)"}, parallel = true) int search(int[] xs);
            """.replace("DayOfWeek", "java.time.DayOfWeek")
            .replace("getjava.time.", "get")
            .replace("LocalDate", "java.time.LocalDate"));

    @Test
    void readsEveryKindOfSource() {
        assertThat(S.call("bytes", (Object) new byte[] {100, 100, -1})).isEqualTo(199L);
        assertThat(S.call("shorts", (Object) new short[] {30000, 30000})).isEqualTo(60000);
        assertThat(S.call("booleans", (Object) new boolean[] {true, false, true}))
                .isEqualTo(2);
        assertThat(S.call("chars", (Object) "banana".toCharArray())).isEqualTo("BNN".toCharArray());
        assertThat(S.call("strings", (Object) new String[] {"ab", "c"})).isEqualTo(3L);
        assertThat(S.call("grid", (Object) new int[][] {{1, 2}, {}, {3}})).isEqualTo(6L);
        assertThat(S.call("linked", new LinkedList<>(Arrays.asList(1, null, 3))))
                .isEqualTo(4L);
        assertThat(S.call("twoPasses", Stream.of(1, 2))).isEqualTo(List.of(3L, List.of(-0.5, 0.5)));
        assertThat(S.call("endless", IntStream.iterate(1, i -> i + 1))).isEqualTo(new int[] {7, 14, 21});
        assertThat(S.call("iterable", (Iterable<Double>) Stream.of(1.0, 2.0)::iterator))
                .isEqualTo(1.5);
        Json<Object> once = Json.of(new ByteArrayInputStream(
                "{\"n\":1,\"name\":\"a\"} {\"n\":2,\"name\":\"b\"}".getBytes(StandardCharsets.UTF_8)));
        assertThat(S.call("joined", once, Json.of("[2,3,1]".getBytes(StandardCharsets.UTF_8))))
                .isEqualTo(Arrays.asList("b", null, "a"));
        assertThat(S.call("factorial", 21)).isEqualTo(2432902008176640000L);
        assertThat(S.call("lookUp", Map.of("a", 4), List.of("a", "b", "a"))).isEqualTo(8L);
        assertThat(S.call("values", Map.of(DayOfWeek.MONDAY, 1L))).isEqualTo(Map.of(DayOfWeek.MONDAY, 2));
    }

    @Test
    void columnsGoInAndOutAndMustBeEquallyLong() throws ReflectiveOperationException {
        Object pairs = S.call("toColumns", (Object) new int[] {1, 2, 3});
        assertThat(S.call("columns", pairs)).isEqualTo(new double[] {2, 4.5});
        Object ragged = pairs.getClass().getConstructors()[0].newInstance(new int[2], new float[1]);
        assertThatThrownBy(() -> S.call("columns", ragged))
                .hasMessageContaining("Pairs.b has 1 values, but the first column has 2");
    }

    @Test
    void intsWidenLongsWrapAndNarrowingIsChecked() {
        assertThat(S.call("widened", (Object) new int[] {Integer.MAX_VALUE, 1})).isEqualTo(1L << 31);
        assertThat(S.call("total", (Object) new long[] {Long.MAX_VALUE, 1})).isEqualTo(Long.MIN_VALUE);
        assertThatThrownBy(() -> S.call("narrow", (Object) new long[] {1L << 31}))
                .isInstanceOf(ArithmeticException.class)
                .hasMessageContaining("2147483648 where an int is declared");
        assertThat(S.call("whole", (Object) new long[] {1, 3})).isEqualTo(2L);
        assertThatThrownBy(() -> S.call("whole", (Object) new long[] {1, 2})).hasMessageContaining("1.5 where a long");
    }

    @Test
    void absenceIsEmptyNullOrAnError() {
        assertThatThrownBy(() -> S.call("first", (Object) new long[0])).isInstanceOf(NoSuchElementException.class);
        assertThat(S.call("maybeLong", (Object) new long[0])).isEqualTo(OptionalLong.empty());
        assertThat(S.call("maybeDouble", (Object) new long[] {1, 2})).isEqualTo(OptionalDouble.of(2));
        assertThat(S.call("maybe", List.of("a", "b"))).isEqualTo(Optional.of("b"));
        assertThat(S.call("orNull", (Object) new int[0])).isNull();
        assertThatThrownBy(() -> S.call("items", Arrays.asList((Object) null)))
                .hasMessageContaining("stage 1, pluck('n'): cannot read 'n' of null");
    }

    @Test
    void aNullRecordIsLocatedInParallelAndMergedLoops() {
        byte[] lines = "{\"n\":1}\nnull\n".getBytes(StandardCharsets.UTF_8);
        assertThatThrownBy(() -> S.call("lines", Json.of(lines)))
                .isInstanceOf(dev.ramjet.InputException.class)
                .hasMessageContaining("line 2");
    }

    @Test
    void resultsTakeTheDeclaredType() {
        assertThat(S.call("range", (Object) new int[] {4, -2})).hasToString("Range[low=-2, high=4.0, labels=[4, -2]]");
        assertThat(Data.toPlain(S.call("both", (Object) new long[] {1, 2, 3})))
                .isEqualTo(Map.of("yes", List.of(1L), "no", List.of(2L, 3L)));
        assertThat(S.call("parity", (Object) new int[] {1, 2, 3}))
                .hasToString("{0=1, 1=2}")
                .isEqualTo(Map.of(0, 1L, 1, 2L));
        assertThat(S.call("latest", List.of(LocalDate.of(2026, 1, 12), LocalDate.of(2026, 1, 5))))
                .isEqualTo(Map.of(DayOfWeek.MONDAY, "2026-01-12"));
        assertThat(S.call("sortedMap", (Object) new int[] {3, -1, 3})).hasToString("{-1=1, 3=2}");
        assertThat(S.call("enumMap", List.of(DayOfWeek.SUNDAY, DayOfWeek.MONDAY)))
                .hasToString("{MONDAY=1, SUNDAY=1}");
        assertThat(S.call("entries", (Object) new int[] {3, 3})).isEqualTo(List.of(Map.entry(3, 2L)));
        assertThat(S.call("sortedSet", (Object) new int[] {1, 2})).hasToString("[-2, -1]");
        assertThat(S.call("set", (Object) new int[] {3, 5, 2})).isEqualTo(Set.of((short) 1, (short) 0));
        assertThat(((Stream<?>) S.call("shortest", List.of("ab", "c", "d"))).toArray())
                .containsExactly("c");
        assertThat(S.call("generic", (java.util.function.Predicate<Object>) "a"::equals, List.of("a", "b")))
                .isEqualTo(List.of("a"));
    }

    @Test
    void theInterfacesMembersAreInScopeAndWinOverTheLibrary() {
        assertThat(S.call("scoped", (Object) new int[] {5, 6, 7})).isEqualTo(26L);
        assertThat(S.source()).doesNotContain("this.total(");
        assertThat(S.call("named", (Object) new int[] {1, 2})).isEqualTo(List.of("bb", "??"));
        assertThat(S.call("shadowed", (java.util.function.LongUnaryOperator) x -> -x, new long[] {1}))
                .isEqualTo(new long[] {-1});
        assertThat(S.call("fib", 10L)).isEqualTo(55L);
    }

    @Test
    void tapSeesEachElementThatReachesItOnceAndInOrder() {
        List<Long> seen = new ArrayList<>();
        LongConsumer see = seen::add;
        long[] numbers = LongStream.range(0, 40).toArray();
        assertThat(S.call("tapped", see, (LongPredicate) x -> x % 2 == 0, numbers))
                .isEqualTo(2L);
        assertThat(seen).containsExactly(0L, 1L, 2L, 3L, 4L);
        seen.clear();
        assertThat(S.call("tappedOnce", see, new long[] {1, 2})).isEqualTo(List.of(3L, 2L, List.of(2L, 1L)));
        S.call("visit", see, new long[] {7, 8});
        assertThat(seen).containsExactly(1L, 2L, 8L, 9L);
    }

    @Test
    void boundsOfVerticesUseTheKernelForAnySource() {
        List<Rect> shapes = IntStream.range(0, 999)
                .mapToObj(i -> new Rect(i % 37, -i % 11, 5, -3, i * 7))
                .toList();
        Bounds expected = Bounds.of(
                shapes.stream().flatMap(shape -> shape.vertices().stream()).toList());
        assertThat(S.call("ofList", shapes)).isEqualTo(expected);
        assertThat(S.call("ofColumns", Rects.of(shapes))).isEqualTo(expected);
        byte[] json = "[{\"x\":0,\"y\":0,\"width\":4,\"height\":2}]".getBytes(StandardCharsets.UTF_8);
        assertThat(S.call("fits", new Bounds(0, 0, 4, 2), Json.of(json))).isEqualTo(true);
        assertThat(S.call("fits", new Bounds(0, 0, 3.9, 2), Json.of(json))).isEqualTo(false);
        assertThat(S.source()).contains("bounds.addAll(").doesNotContain("vertexX");
    }

    @Test
    @SuppressWarnings("unchecked")
    void aParallelMethodIsAlsoASerializableFoldAndACollector() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(S.call("textsFold", 2));
        }
        ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())) {
            @Override
            protected Class<?> resolveClass(java.io.ObjectStreamClass type) throws ClassNotFoundException {
                return Class.forName(type.getName(), false, S.compiled().loader());
            }
        };
        Fold<Integer, List<String>> fold = (Fold<Integer, List<String>>) in.readObject();
        assertThat(fold.elementwise()).isTrue();
        assertThat(((Fold<?, ?>) S.call("ofListFold")).elementwise()).isFalse();
        assertThat(IntStream.range(0, 5000).boxed().parallel().collect(fold.collector()))
                .isEqualTo(IntStream.range(3, 5000).mapToObj(String::valueOf).toList());
    }

    @Test
    void aMeanSurvivesASumThatWraps() {
        for (long value :
                new long[] {1_700_000_000_000_000L, -1_700_000_000_000_000L, Long.MAX_VALUE, Long.MIN_VALUE}) {
            long[] values = new long[8192];
            Arrays.fill(values, value);
            assertThat(S.call("mean", (Object) values)).isEqualTo((double) value);
            assertThat(S.call("meanOfParts", Arrays.stream(values).boxed().toList()))
                    .isEqualTo((double) value);
        }
        assertThat(S.call("mean", (Object) new long[] {Long.MAX_VALUE, 9, -Long.MAX_VALUE}))
                .isEqualTo(3.0);
    }

    @Test
    void aCollectionIsAskedInItsOwnElementType() {
        assertThat(S.call("lookUps", Set.of(1), Set.of(1.0), Map.of(1, "a"), Map.of("s", (short) 1), new int[] {1, 2}))
                .isEqualTo(
                        List.of(List.of(true, true, "a", true, true), Arrays.asList(false, false, null, false, false)));
        assertThat(S.call("days", Set.of(DayOfWeek.MONDAY), List.of("MONDAY", "FRIDAY")))
                .isEqualTo(1);
    }

    @Test
    void aParallelSearchGivesTheFirstMatch() {
        assertThat(S.call("search", (Object) new int[] {9, 9, 2, 9, 9, 1, 9, 9, 0}))
                .isEqualTo(5);
    }
}
