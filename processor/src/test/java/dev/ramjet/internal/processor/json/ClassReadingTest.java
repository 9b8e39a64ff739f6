package dev.ramjet.internal.processor.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ClassReadingTest {
    private static final Probes PROBES = Probes.of("""
            class Base<T> { public T id; }
            class Bean extends Base<Long> {
                private String name = "nobody";
                @JsonProperty("is_active") private boolean active;
                private int secret;
                @JsonIgnore public Thread owner;
                public String getName() { return name; }
                public void setName(String name) { this.name = name; }
                public boolean isActive() { return active; }
                public void setActive(boolean active) { this.active = active; }
                public void setSecret(int secret) { this.secret = secret; }
                public String getLabel() { return id + ":" + name + ":" + active + ":" + secret; }
            }
            final class Money {
                private final long cents;
                @JsonCreator Money(@JsonProperty("amount") long cents) { this.cents = cents; }
                public long getCents() { return cents; }
                @Override public String toString() { return cents + "c"; }
            }
            interface Named { String getName(); }
            record Renamed(@JsonProperty("first-name") @JsonAlias({"fn", "given"}) String name,
                    @JsonProperty("a\\"b$L\\\\u002f") int odd, @JsonIgnore int ignored) {}
            record Clashing(int in, int field, int keep, int whole, int read, int java, int probe, int isKept,
                    int absent, int a, int aIsPresent, int aValue, int $L, int yield, List<Integer> size,
                    int sizeWhole, int WANTED_KEYS, JsonSlot slot, ReaderSlot other) {}
            record JsonSlot(int x) {}
            record ReaderSlot(int x) {}
            Json<Bean> bean__label = null, bean__active = null;
            Json<Money> money = null;
            Json<Named> named__name = null;
            Json<Renamed> renamed = null;
            Json<Clashing> clashing = null;
            """);

    @Test
    void fillsABeanThroughSettersAndFieldsToCallAComputedGetter() {
        assertThat(PROBES.read("bean__label", "{'id': 7, 'is_active': true, 'secret': 3, 'label': 'x', 'owner': 1}"))
                .containsExactly("7:nobody:true:3");
        assertThat(PROBES.read("bean__active", "{'is_active': true, 'active': false}"))
                .containsExactly(true);
    }

    @Test
    void buildsAClassThroughItsConstructor() {
        assertThat(PROBES.show("money", "{'amount': 250}")).isEqualTo("[250c]");
    }

    @Test
    void readsTheGettersOfAnInterface() {
        assertThat(PROBES.read("named__name", "{'name': 'a'}")).containsExactly("a");
    }

    @Test
    void honoursJacksonsNames() {
        assertThat(PROBES.show("renamed", "{'given': 'a', 'name': 'b', 'a\\'b$L\\\\u002f': 1, 'ignored': 2}"))
                .isEqualTo("[Renamed[name=a, odd=1, ignored=0]]");
    }

    @Test
    void aUsersNamesCannotClashWithTheReaders() {
        String json = "{'in': 1, 'field': 2, 'keep': 3, 'whole': 4, 'read': 5, 'java': 6, 'probe': 7, 'isKept': 8,"
                + "'absent': 9, 'a': 10, 'aIsPresent': 11, 'aValue': 12, '$L': 13, 'yield': 14, 'size': [15],"
                + "'sizeWhole': 16, 'WANTED_KEYS': 17, 'slot': {'x': 18}, 'other': {'x': 19}}";
        assertThat(PROBES.show("clashing", json).replaceAll("\\D+", " ").trim())
                .isEqualTo(join(19, i -> String.valueOf(i + 1), " "));
    }

    @Test
    void aWideTypeKeepsEveryMethodCompilable() {
        Probes wide = Probes.of("record P(int x) {}"
                + "record Wide(" + join(250, i -> "P p" + i, ", ") + ") {}"
                + "class Wider {" + join(600, i -> "public List<P> p" + i + ";", " ")
                + " public String getLast() { return p599.toString(); } }"
                + "Json<Wide> wide = null; Json<Wider> wider__last = null;");
        assertThat(wide.compiled().longestMethod()).isBetween(2_000, 8_000);
        assertThat(wide.show("wide", "{" + join(250, i -> "'p" + i + "': {'x': " + i + "}", ",") + "}"))
                .isEqualTo("[Wide[" + join(250, i -> "p" + i + "=P[x=" + i + "]", ", ") + "]]");
        assertThat(wide.read("wider__last", "{'p599': [{'x': 1}]}")).containsExactly("[P[x=1]]");
    }

    @Test
    void saysWhyATypeCannotBeRead() {
        assertThat(Probes.compile("""
                                record Job(Thread worker) {}
                                record Keyed(Map<Job, String> map) {}
                                record Twice(int a, @JsonProperty("a") int b) {}
                                record Endless<T>(Endless<List<T>> next) {}
                                record Generic(List<String>[] lists) {}
                                interface Shape { double getArea(); }
                                class Closed { private int x; public int getX() { return x; } }
                                Json<Job> a = null;
                                Json<Keyed> b = null;
                                Json<Twice> c = null;
                                Json<Endless<String>> d = null;
                                Json<Generic> e = null;
                                Json<Shape> f = null;
                                Json<Closed> g = null;
                                """).errors())
                .satisfiesExactly(
                        e -> assertThat(e).startsWith("the field Probes.Job.worker is needed, but Thread cannot be"),
                        e -> assertThat(e).contains("a key must be"),
                        e -> assertThat(e).contains("a and b of Probes.Twice both have the JSON name \"a\""),
                        e -> assertThat(e).contains("ever longer generic types"),
                        e -> assertThat(e).contains("no arrays of generic types"),
                        e -> assertThat(e).contains("a whole Probes.Shape", "it is abstract"),
                        e -> assertThat(e).contains("a constructor whose parameters are named x"));
    }

    private static String join(int count, IntFunction<String> item, String separator) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(separator));
    }
}
