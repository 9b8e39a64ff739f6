package dev.ramjet.usage;

import static dev.ramjet.R.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ramjet.Lens;
import dev.ramjet.Transducer;
import dev.ramjet.geometry.Bounds;
import dev.ramjet.geometry.Rect;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Everyday problems, solved with {@code R}. This package sees only what a user's code sees. */
class CookbookTest {
    @Test
    void selectByIds() {
        record Store(Map<String, String> books) {}
        record Shelf(List<String> codes) {}
        Store store = new Store(Map.of("b1", "Dune", "b4", "Emma", "b9", "Beloved"));

        BiFunction<Shelf, Store, List<String>> titles =
                useWith((codes, books) -> props(codes, books), Shelf::codes, Store::books);

        assertThat(titles.apply(new Shelf(List.of("b9", "b2", "b1")), store)).containsExactly("Beloved", null, "Dune");
    }

    @Test
    void prependInTheMiddleOfAChain() {
        List<Integer> laps = flow(
                List.of(7, 3, 3, 12), map(multiply(3)), sortBy(identity()), append(50), concat(List.of(0, 9)), uniq());

        assertThat(laps).containsExactly(0, 9, 21, 36, 50);
    }

    @Test
    void hasExactlyTheseKeys() {
        Map<String, Object> pet = Map.of("kind", "cat", "legs", 4);
        Function<List<String>, Boolean> areItsKeys = pipe(symmetricDifference(keys(pet)), isEmpty());

        assertThat(map(areItsKeys, List.of(List.of("kind"), List.of("legs", "kind"), List.of("kind", "legs", "tail"))))
                .containsExactly(false, true, false);
    }

    @Test
    void joinThenFilter() {
        record Parcel(int ref, String to) {}
        record Depot(String code, String town, String state) {}
        record Sighting(Depot depot, String state) {}
        List<Parcel> parcels = List.of(new Parcel(1, "OSLO"), new Parcel(2, "Graz"));
        List<Depot> depots = List.of(new Depot("d8", "oslo", "SENT"), new Depot("d9", "graz", "held"));
        Map<Integer, String> scans = Map.of(1, "sent", 2, "Sent");
        Map<String, Depot> depotOf = indexBy(pipe(Depot::town, toLower()), depots);

        Transducer<Parcel, Map.Entry<String, String>> corrections = Transducer.of(
                map(parcel -> new Sighting(depotOf.get(toLower(parcel.to())), scans.get(parcel.ref()))),
                reject(seen -> lowerEquals(seen.depot().state(), seen.state())),
                map(seen -> pair(seen.depot().code(), seen.state())));

        assertThat(into(Map.of(), corrections, parcels)).isEqualTo(Map.of("d9", "Sent"));
    }

    @Test
    void aStageThatIsOptional() {
        Function<Boolean, String> tune = backwards -> flow(
                List.of("do", "re", "mi", "fa"),
                take(3),
                map(toUpper()),
                when(notes -> backwards, reverse()),
                join("-"));

        assertThat(map(tune, List.of(true, false))).containsExactly("MI-RE-DO", "DO-RE-MI");
    }

    @Test
    void dropFlaggedEntries() {
        record Row(boolean gone, String text) {}
        Map<String, Row> rows = Map.of("k3", new Row(true, "old"), "k1", new Row(false, "kept"));

        assertThat(map(Row::text, reject(Row::gone, rows))).isEqualTo(Map.of("k1", "kept"));
    }

    @Test
    void prepareEachArgument() {
        BiFunction<String, String, String> quoteBoth = on(String::concat, text -> "<" + text + ">");
        BiFunction<String, List<Integer>, String> oneEach = useWith(String::repeat, trim(), length());

        assertThat(quoteBoth.apply("x", "y")).isEqualTo("<x><y>");
        assertThat(oneEach.apply(" x ", List.of(0, 0, 0))).isEqualTo("xxx");
    }

    @Test
    void addWithoutChangingTheList() {
        record Item(String sku, int count) {}
        List<Item> cart = new ArrayList<>(List.of(new Item("tea", 1), new Item("jam", 2)));

        List<Item> changed = flow(cart, reject(item -> item.sku().equals("tea")), append(new Item("tea", 5)));

        assertThat(changed).containsExactly(new Item("jam", 2), new Item("tea", 5));
        assertThat(cart).containsExactly(new Item("tea", 1), new Item("jam", 2));
    }

    @Test
    void aListOrASingleValue() {
        List<Object> recipients = List.of("io", List.of("eos", "nyx"));

        assertThat(chain(castArray(), recipients)).containsExactly("io", "eos", "nyx");
        assertThat(flatten(String.class, recipients)).containsExactly("io", "eos", "nyx");
    }

    @Test
    void updateThenDeriveAnotherField() {
        record Totals(int tax, int net) {}
        record Bill(List<Integer> items, Totals totals) {}
        Lens<Bill, List<Integer>> items = lens(Bill::items, (list, bill) -> new Bill(list, bill.totals()));
        Lens<Bill, Integer> net = compose(
                lens(Bill::totals, (totals, bill) -> new Bill(bill.items(), totals)),
                lens(Totals::net, (amount, totals) -> new Totals(totals.tax(), amount)));
        Function<Bill, Integer> total = pipe(view(items), reduce(Integer::sum, 0));

        Bill raised = flow(
                new Bill(List.of(4, 9), new Totals(1, 0)),
                over(items, map(add(5))),
                bill -> set(net, total.apply(bill), bill));

        assertThat(raised).isEqualTo(new Bill(List.of(9, 14), new Totals(1, 23)));
    }

    @Test
    void reshapeByPaths() {
        Map<String, Object> hit = Map.of("_key", "k-31", "_doc", Map.of("title", "Tides", "pages", List.of(3, 8)));
        Map<List<Object>, List<Object>> plan =
                Map.of(List.of("meta", "end"), List.of("_doc", "pages", -1), List.of("key"), List.of("_key"));

        Map<String, Object> reshaped = reduce(
                (out, move) -> set(lensPath(move.getKey()), view(lensPath(move.getValue()), hit), out),
                Map.of(),
                toPairs(plan));

        assertThat(reshaped).isEqualTo(Map.of("key", "k-31", "meta", Map.of("end", 8)));
    }

    @Test
    void nameTheIds() {
        List<String> codes = List.of("soup", "flan");

        assertThat(zipObj(map(n -> "dish" + n, range(1, 3)), codes))
                .isEqualTo(Map.of("dish1", "soup", "dish2", "flan"));
        assertThat(indexBy(concat("dish_"), codes)).containsOnlyKeys("dish_soup", "dish_flan");
    }

    @Test
    void orderFieldsByType() {
        Map<String, Object> profile = Map.of("admin", false, "roles", List.of("dev"), "nick", "io", "karma", 12);
        List<String> order = List.of("String", "Number", "Boolean", "Array");

        List<String> fields = sortBy(key -> indexOf(type(profile.get(key)), order), keys(profile));

        assertThat(fields).containsExactly("nick", "karma", "admin", "roles");
    }

    @Test
    void turnAMapIntoAList() {
        record Room(String name, int beds) {}

        List<Room> rooms = flow(Map.of("north", 2, "attic", 0), toPairs(), map(apply(Room::new)), sortBy(Room::name));

        assertThat(rooms).containsExactly(new Room("attic", 0), new Room("north", 2));
    }

    @Test
    void findParentsByAChild() {
        record Farm(String name, List<String> plots) {}
        List<Farm> farms =
                List.of(new Farm("f1", List.of("p1")), new Farm("f2", List.of()), new Farm("f3", List.of("p5", "p6")));

        List<Farm> found = innerJoin((farm, plot) -> includes(plot, farm.plots()), farms, List.of("p6", "p1"));

        assertThat(map(Farm::name, found)).containsExactly("f1", "f3");
    }

    @Test
    void filterByAllowedValues() {
        List<Map<String, String>> columns =
                List.of(Map.of("head", "sku"), Map.of("head", "price"), Map.of("head", "stock"));

        List<String> shown =
                flow(columns, filter(where(Map.of("head", isOneOf(List.of("Stock", "SKU"))))), pluck("head"));

        assertThat(shown).containsExactly("sku", "stock");
    }

    @Test
    void rectanglesInsideAFrame() {
        Function<List<Rect>, Boolean> fit = pipe(chain(vertices()), bounds(), within(new Bounds(0, 0, 200, 120)));
        Rect badge = new Rect(150, 10, 50, 25, 0);

        List<Boolean> answers =
                map(angle -> fit.apply(List.of(badge, new Rect(20, 20, 100, 40, angle))), List.of(0, 20, 90));

        assertThat(answers).containsExactly(true, true, false);
        assertThat(fit.apply(List.of())).isTrue();
    }
}
