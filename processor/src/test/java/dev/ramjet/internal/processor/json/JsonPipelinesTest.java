package dev.ramjet.internal.processor.json;

import static dev.ramjet.internal.processor.json.Probes.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.ThreadMXBean;
import dev.ramjet.InputException;
import dev.ramjet.Json;
import dev.ramjet.internal.processor.Compiled;
import dev.ramjet.internal.processor.Javac;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code @Pipe} methods over {@code Json}, from the annotation to the answer. */
class JsonPipelinesTest {
    private static final Compiled ORDERS = Javac.withPipelines().compile("""
            import com.fasterxml.jackson.annotation.JsonProperty;
            import dev.ramjet.*;
            import dev.ramjet.geometry.*;
            import java.math.BigDecimal;
            import java.time.LocalDate;
            import java.util.*;
            @Pipeline
            interface Orders {
                enum State { OPEN, @JsonProperty("paid") PAID }
                record Line(String sku, int count) {}
                class Customer { public String name; private int age; public int getAge() { return age; }
                        public void setAge(int age) { this.age = age; } }
                record Order(@JsonProperty("order_id") long id, State state, List<Line> lines, Customer customer,
                        Double weight, Optional<String> note, Optional<Line> gift, Map<String, Integer> points,
                        BigDecimal total, LocalDate day, Order replaces, double[] place) {}
                record Id(long id) {}
                static boolean isLeap(LocalDate day) { return day.isLeapYear(); }
                static int depth(Order order) { return order == null ? 0 : 1 + depth(order.replaces()); }

                @Pipe({"filter(o => o.state === 'PAID')", "pluck('id')"}) List<Long> paid(Json<Order> all);
                @Pipe("countBy(prop('state'))") Map<String, Integer> states(Json<Order> all);
                @Pipe({"chain(o => o.lines)", "pluck('count')", "sum"}) long items(Json<Order> all);
                @Pipe({"map(o => o.lines.length)"}) List<Integer> sizes(Json<Order> all);
                @Pipe({"chain(o => o.lines)", "sortBy(prop('count'))"}) List<Line> sorted(Json<Order> all);
                @Pipe({"chain(o => o.lines)", "reduce(maxBy(prop('count')), {sku: '', count: 0})"}) Line most(Json<Order> all);
                @Pipe({"pluck('customer')", "last", "c => c.name + c.age"}) String lastCustomer(Json<Order> all);
                @Pipe({"aperture(2)", "map(([a, b]) => b.id - a.id)"}) List<Long> steps(Json<Order> all);
                @Pipe({"groupBy(o => o.customer.name)", "map(pluck('id'))"}) Map<String, List<Long>> byName(Json<Order> all);
                @Pipe({"map(o => o.weight ?? -1)"}) List<Double> weights(Json<Order> all);
                @Pipe({"map(o => o.note ?? 'none')"}) List<String> notes(Json<Order> all);
                @Pipe({"map(pathOr('none', ['gift', 'sku']))"}) List<String> gifts(Json<Order> all);
                @Pipe({"map(o => o.points?.gold ?? 0)"}) List<Integer> gold(Json<Order> all);
                @Pipe({"pluck('total')"}) List<BigDecimal> totals(Json<Order> all);
                @Pipe({"filter(o => isLeap(o.day))", "pluck('day')"}) List<LocalDate> leap(Json<Order> all);
                @Pipe({"map(depth)"}) List<Integer> depths(Json<Order> all);
                @Pipe({"map(o => o.replaces?.id ?? 0)"}) List<Long> replaced(Json<Order> all);
                @Pipe({"map(o => o.place[1])"}) List<Double> latitudes(Json<Order> all);
                @Pipe({"find(o => o.id === 2)", "o => o.lines"}) List<Line> second(Json<Order> all);
                @Pipe({"juxt([length, pipe(pluck('id'), sum)])"}) List<Long> both(Json<Order> all);

                @Pipe({"pluck('id')", "sum"}) long total(Json<Id> ids);
                @Pipe(value = {"pluck('id')", "sum"}, parallel = true) long parallelSum(Json<Id> ids);
                @Pipe({"pluck('id')", "head"}) long first(Json<Id> ids);
                @Pipe(value = "find(x => x.id === 2)", parallel = true) Optional<Id> parallelFind(Json<Id> ids);
                @Pipe({"filter(l => l.sku === 'é')", "pluck('count')", "sum"}) long counted(Json<Line> lines);
                @Pipe("sum") double numbers(Json<Double> numbers);
                @Pipe({"chain(vertices)", "bounds"}) Bounds box(Json<Rect> shapes);
            }
            """);

    private static final String TWO_ORDERS = """
            [{'order_id': 1, 'state': 'OPEN', 'lines': [{'sku': 'a', 'count': 5}, {'sku': 'b', 'count': 1}],
              'customer': {'name': 'Ann', 'age': 30}, 'weight': 2.5, 'note': 'fragile', 'points': {'gold': 3},
              'total': 10.10, 'day': '2024-03-01', 'place': [1, 2], 'gift': {'sku': 'g', 'count': 1}},
             {'order_id': 2, 'state': 'paid', 'lines': [{'sku': 'c', 'count': 3}], 'customer': {'name': 'Bo', 'age': 4},
              'weight': null, 'day': '2023-03-01', 'replaces': {'order_id': 1}, 'place': [3, 4.5]}]
            """;

    @TempDir
    private Path folder;

    private static Object call(String method, Json<?> json) {
        return ORDERS.assertClean().call("OrdersImpl", method, json);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            paid         | [2]
            states       | {OPEN=1, PAID=1}
            items        | 9
            sizes        | [2, 1]
            sorted       | [Line[sku=b, count=1], Line[sku=c, count=3], Line[sku=a, count=5]]
            most         | Line[sku=a, count=5]
            lastCustomer | Bo4
            steps        | [1]
            byName       | {Ann=[1], Bo=[2]}
            weights      | [2.5, -1.0]
            notes        | [fragile, none]
            gifts        | [g, none]
            gold         | [3, 0]
            totals       | [10.10, null]
            leap         | [2024-03-01]
            depths       | [1, 2]
            replaced     | [0, 1]
            latitudes    | [2.0, 4.5]
            second       | [Line[sku=c, count=3]]
            both         | [2, 3]
            """)
    void computesOverWhatRealDocumentsHold(String method, String expected) {
        assertThat(call(method, json(TWO_ORDERS))).hasToString(expected);
    }

    @Test
    void aShapesAngleIsZeroWhenAbsent() {
        assertThat(call("box", json("{'x': 1, 'y': 2, 'width': 3, 'height': 4}")))
                .hasToString("Bounds[minX=1.0, minY=2.0, maxX=4.0, maxY=6.0]");
    }

    @Test
    void aMissingFieldMattersOnlyWhereItIsUsed() {
        assertThat(call("counted", json("{'sku': 'x'}\n{'sku': 'é', 'count': 2}")))
                .isEqualTo(2L);
        assertThatThrownBy(() -> call("counted", json("{'sku': 'x'}\n{'sku': 'é'}")))
                .hasMessageContaining("line 2, column 1, field count: it is missing");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            items   | {'lines': [null]}    | field lines[0]
            byName  | {'order_id': 1}      | field customer
            total   | null                 | found null
            """)
    void aNullThatThePipelineCannotUseIsBadInput(String method, String line, String place) {
        assertThatThrownBy(() -> call(method, json("\n" + line)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("line 2")
                .hasMessageContaining(place);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{'id': 1.5}", "{'id': 'x'}", "{}", "{'id': 1,}", "{'id': 99999999999999999999}"})
    void aParallelRunFailsAsASequentialOneDoes(String bad) {
        String good = "{'id': 1, 'é': 0}\r\n".repeat(40_000);
        Json<?> json = json(good + bad + "\n" + good + "nonsense");
        assertThatThrownBy(() -> call("parallelSum", json))
                .hasMessageContaining("line 40001")
                .hasMessage(catchThrowable(() -> call("total", json)).getMessage());
    }

    @Test
    void anEarlyStopMeetsNoLaterError() {
        Json<?> json = json("{'id': 1}\n".repeat(60_000) + "{'id': 2}\nnonsense");
        assertThat(call("first", json)).isEqualTo(1L);
        assertThat(call("parallelFind", json)).hasToString("Optional[Id[id=2]]");
    }

    @Test
    void theFileIsClosedHoweverTheRunEnds() throws IOException {
        Path descriptors = Path.of("/proc/self/fd");
        assumeTrue(Files.isDirectory(descriptors));
        Path file = Files.writeString(folder.resolve("ids"), "{\"id\": 2}\n".repeat(100_000) + "{}")
                .toRealPath();
        call("first", Json.of(file));
        call("parallelFind", Json.of(file));
        assertThatThrownBy(() -> call("total", Json.of(file))).hasMessageStartingWith(file + ", line 100001");
        assertThatThrownBy(() -> call("parallelSum", Json.of(file))).isInstanceOf(InputException.class);
        try (Stream<Path> open = Files.list(descriptors)) {
            assertThat(open.map(JsonPipelinesTest::target)).doesNotContain(file);
        }
    }

    private static Path target(Path link) {
        try {
            return Files.readSymbolicLink(link);
        } catch (IOException closedMeanwhile) {
            return link;
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsFilesAsPeopleSaveThem(String encoding) throws IOException {
        String record = "{\"sku\": \"é\", \"count\": 2}";
        for (String mark : List.of("", "\uFEFF")) {
            for (String end : List.of("\n", "\r\n", "\r", "\n\n")) {
                byte[] bytes = (mark + record + end + record).getBytes(Charset.forName(encoding));
                assertThat(call("counted", Json.of(bytes))).isEqualTo(4L);
                ByteArrayOutputStream zipped = new ByteArrayOutputStream();
                try (OutputStream out = new GZIPOutputStream(zipped)) {
                    out.write(bytes);
                }
                assertThat(call("counted", Json.of(zipped.toByteArray()))).isEqualTo(4L);
            }
        }
    }

    @Test
    void readsAndSkipsAFiftyMegabyteString() {
        String record = "{\"sku\": \"" + "x".repeat(50_000_000) + "\", \"id\": 3}";
        Json<?> json = Json.of(record.getBytes(StandardCharsets.UTF_8));
        assertThat(call("counted", json)).isEqualTo(0L);
        assertThat(call("total", json)).isEqualTo(3L);
    }

    @Test
    void allocatesNothingForAnElement() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Map.of(
                        "counted",
                        "{'sku': 'é', 'count': 1000, 'other': [{}]}\n{'sku': 'ab'}\n",
                        "items",
                        "{'lines': [{'sku': 'a', 'count': 1000}, {'count': 2}]}\n{'lines': []}\n",
                        "numbers",
                        "1000.5 2000.25\n")
                .forEach((method, two) -> {
                    long[] allocated = new long[4];
                    for (int i = 0; i < allocated.length; i++) {
                        Json<?> json = json(two.repeat(i < 2 ? 10_000 : 210_000));
                        long before = threads.getCurrentThreadAllocatedBytes();
                        call(method, json);
                        allocated[i] = threads.getCurrentThreadAllocatedBytes() - before;
                    }
                    // The JVM itself allocates a little on this thread when it compiles or deoptimizes.
                    assertThat((Math.min(allocated[2], allocated[3]) - allocated[1]) / 400_000.0)
                            .as(method)
                            .isLessThan(0.01);
                });
    }
}
