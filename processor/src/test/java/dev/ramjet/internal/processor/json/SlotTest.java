package dev.ramjet.internal.processor.json;

import static dev.ramjet.internal.processor.json.Probes.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.ramjet.InputException;
import dev.ramjet.Json;
import dev.ramjet.runtime.JsonChunks;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SlotTest {
    private static final Probes PROBES = Probes.of("""
            record Line(String sku, int quantity, Double price) {}
            record Order(long id, Line first, List<Line> lines, Optional<Line> gift, Thread unreadable) {}
            record Tree(int value, List<Tree> children, Tree next) {}
            record Entry<K, V>(K key, V value) {}
            Json<Order> order__id = null, order__lines = null, order__first = null, order__lines_items_quantity = null,
                    order__gift_sku = null, order__first_required = null, order__first_price_required = null;
            Json<Tree> tree = null;
            Json<Entry<String, Line>> named = null, named__key = null;
            Json<Entry<Integer, Long>> numbered = null;
            """);

    @Test
    void skipsWhatIsNotNeededWhateverItHolds() {
        assertThat(PROBES.read("order__id", "{'first': 'no line', 'other': {'id': [{'id': 9}]}, 'id': 1, 'lines': 2}"))
                .containsExactly(1L);
    }

    @Test
    void theLastOfARepeatedKeyWins() {
        assertThat(PROBES.show("order__first", "{'first': {'sku': 'a', 'quantity': 1}, 'first': {'quantity': 2}}"))
                .isEqualTo("[Line[sku=null, quantity=2, price=null]]");
    }

    @Test
    void nothingOfOneElementShowsInTheNext() {
        assertThat(PROBES.show("order__lines", """
                        {'lines': [{'sku': 'a', 'quantity': 1, 'price': 2}, null, {'quantity': 3}]}
                        {'lines': [{'quantity': 4}, {'quantity': 5}]}
                        {}
                        """))
                .isEqualTo("[[Line[sku=a, quantity=1, price=2.0], null, Line[sku=null, quantity=3, price=null]], "
                        + "[Line[sku=null, quantity=4, price=null], Line[sku=null, quantity=5, price=null]], null]");
    }

    @Test
    void aMissingPrimitiveFailsOnlyWhenItIsAskedFor() {
        List<Supplier<Object>> ids = PROBES.keep("order__id", json("{'id': 1}\n{}\n{'id': 3}\n{\n'id': null}"));
        assertThat(ids.get(0).get()).isEqualTo(1L);
        assertThat(ids.get(2).get()).isEqualTo(3L);
        assertThatThrownBy(ids.get(1)::get)
                .hasMessage("JSON bytes, line 2, field id: it is missing, and the pipeline needs a value");
        assertThatThrownBy(ids.get(3)::get).hasMessageContaining("line 5, field id: it is null");
    }

    @Test
    void anEarlierNullIsNotBlamedForAMissingField() {
        List<String> problems = new ArrayList<>();
        PROBES.run(
                "order__id",
                json("{'id': null}\n{}"),
                false,
                id -> problems.add(catchThrowable(id::get).getMessage()));
        assertThat(problems.get(0)).contains("line 1, column 8, field id: it is null");
        assertThat(problems.get(1)).contains("line 2, column 1, field id: it is missing");
    }

    @Test
    void aMissingFieldIsNamedByItsWholePath() {
        Json<?> orders = json("{'orders': [{'lines': [{'quantity': 1}]},\n{'lines': [{}, {}]}]}")
                .at("orders.*");
        assertThatThrownBy(() -> PROBES.read("order__lines_items_quantity", orders))
                .hasMessageContaining("line 2, column 16, field orders[1].lines[1].quantity: it is missing");
        assertThatThrownBy(PROBES.keep("order__lines_items_quantity", orders).get(1)::get)
                .hasMessageContaining("line 2, field orders[1].lines[1].quantity: it is missing");
    }

    @Test
    void aRequiredReferenceIsAnErrorAtItsPlace() {
        assertThatThrownBy(() -> PROBES.read("order__first_required", "{}")).hasMessageContaining("field first: it is");
        assertThatThrownBy(() -> PROBES.read("order__first_price_required", "{'first': {}}"))
                .hasMessageContaining("field first.price: it is missing");
        assertThatThrownBy(() -> PROBES.read("order__lines_items_quantity", "{'lines': [null]}"))
                .hasMessageContaining("field lines[0]: it is null");
    }

    @Test
    void theContentOfAnOptionalIsReadFieldByField() {
        assertThat(PROBES.read("order__gift_sku", "{'gift': {'sku': 'a', 'quantity': 'many'}}"))
                .containsExactly("a");
    }

    @Test
    void readsRecursiveRecords() {
        assertThat(PROBES.show("tree", "{'value': 1, 'children': [{'value': 2, 'next': {'value': 3}}]}"))
                .isEqualTo("[Tree[value=1, children=[Tree[value=2, children=null, "
                        + "next=Tree[value=3, children=null, next=null]]], next=null]]");
        assertThat(PROBES.read("tree", "{'value': 0, 'next': ".repeat(1_000) + "null" + "}".repeat(1_000)))
                .hasSize(1);
        assertThatThrownBy(() -> PROBES.read("tree", "{'next': ".repeat(100_000)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("the JSON is nested");
    }

    @Test
    void aPathThatEndsInAKeyGivesEntries() {
        Json<?> lines =
                json("{'a': {'quantity': 1}, 'b': null, 'c': {'quantity': 2}}").at("$*");
        assertThat(PROBES.read("named", lines).toString())
                .isEqualTo("[Entry[key=a, value=Line[sku=null, quantity=1, price=null]], Entry[key=b, value=null], "
                        + "Entry[key=c, value=Line[sku=null, quantity=2, price=null]]]");
        assertThat(PROBES.read("named__key", lines)).containsExactly("a", "b", "c");
        assertThat(PROBES.read("numbered", json("[7, 8]").at("$*")).toString())
                .isEqualTo("[Entry[key=0, value=7], Entry[key=1, value=8]]");
    }

    @Test
    void malformedJsonIsAnErrorAtItsPlace() {
        assertThatThrownBy(() -> PROBES.read("order__id", "{'id': 1}\n{'id': 2, 'other': [1,}"))
                .hasMessageContaining("line 2, column 23, field other[1]: invalid JSON");
        assertThatThrownBy(() -> PROBES.read("order__id", "{'id': 1}\n{'id': 2"))
                .hasMessageContaining("line 2")
                .hasMessageContaining("ends in the middle of an object");
    }

    @Test
    void aStreamCannotBeReadTwice() {
        Json<?> once = Json.of(new ByteArrayInputStream(new byte[] {'{', '}'}));
        assertThat(PROBES.read("order__first", once)).hasSize(1);
        assertThatThrownBy(() -> PROBES.read("order__first", once.at("*"))).hasMessageContaining("read already");
    }

    @Test
    void readsANamedEncoding() {
        Charset windows = Charset.forName("windows-1252");
        Json<?> json = Json.of("{\"gift\": {\"sku\": \"€é\"}}".getBytes(windows));
        assertThat(PROBES.read("order__gift_sku", json.withEncoding(windows))).containsExactly("€é");
        assertThatThrownBy(() -> PROBES.read("order__gift_sku", json)).hasMessageContaining("UTF-8");
    }

    @Test
    void chunksMergeInOrderAndKeepTheirLineNumbers() {
        List<Supplier<Object>> ids = inChunks(lines(100_000, 60_000, "{}"));
        assertThat(ids).hasSize(100_000);
        assertThat(ids.get(99_999).get()).isEqualTo(99_999L);
        assertThatThrownBy(ids.get(60_000)::get).hasMessageContaining("line 60001, field id: it is missing");
        assertThatThrownBy(() -> inChunks(lines(100_000, 60_000, "{'id': true}")))
                .hasMessageContaining("line 60001, column 8, field id: expected a whole number");
    }

    @Test
    void inputThatCannotBeCutIsReadOnInOrder() {
        String spanning = "{" + "\n".repeat(600_000) + "'id': 7}\n{}";
        List<Supplier<Object>> ids = inChunks(lines(100_000, 60_000, spanning));
        assertThat(ids.get(60_000).get()).isEqualTo(7L);
        assertThatThrownBy(ids.get(60_001)::get).hasMessageContaining("line 660002, field id");
        assertThat(inChunks(json(""))).isEmpty();
        assertThat(inChunks(json("[{'id': 1},\n{'id': 2}]"))).hasSize(2);
    }

    private static Json<Object> lines(int count, int odd, String oddLine) {
        return json(IntStream.range(0, count)
                .mapToObj(i -> i == odd ? oddLine : "{'id': " + i + "}")
                .collect(Collectors.joining("\n")));
    }

    private static List<Supplier<Object>> inChunks(Json<Object> json) {
        return JsonChunks.reduce(json, part -> PROBES.keep("order__id", part), (left, right) -> {
            left.addAll(right);
            return left;
        });
    }
}
