package dev.ramjet.internal.processor.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ramjet.InputException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValueReadingTest {
    private static final Probes PROBES = Probes.of("""
            enum Size { SMALL, @JsonProperty("x-large") @JsonAlias("xl") HUGE }
            record P(int x) {}
            record All(byte b, short s, int i, long l, float f, double d, boolean z, char c, String text,
                    Integer boxed, BigDecimal decimal, BigInteger big, Size size, Object any, Number number,
                    LocalDate date, Instant instant, Duration duration, UUID id, Optional<String> maybe,
                    OptionalInt maybeInt, Optional<P> maybeP, Optional<List<Long>> maybeList, Map<String, P> map,
                    Map<Size, List<Integer>> bySize, SortedMap<LocalDate, Optional<Double>> byDate, Set<String> set,
                    SortedSet<Integer> sorted, List<Double> doubles, List<? extends P> wild, Deque<String> deque,
                    int[] ints, P[][] grid, Rect rect, Rects rects) {}
            Json<All> v__b = null, v__s = null, v__i = null, v__l = null, v__f = null, v__d = null, v__z = null,
                    v__c = null, v__text = null, v__boxed = null, v__decimal = null, v__big = null, v__size = null,
                    v__any = null, v__number = null, v__date = null, v__instant = null, v__duration = null,
                    v__id = null, v__maybe = null, v__maybeInt = null, v__maybeP = null, v__maybeList = null,
                    v__map = null, v__bySize = null, v__byDate = null, v__set = null, v__sorted = null,
                    v__doubles = null, v__wild = null, v__deque = null, v__ints = null, v__grid = null,
                    v__rect = null, v__rects = null;
            Json<Long> longs = null;
            Json<Object> anything = null;
            Json<double[]> pairs = null;
            """);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            b         | -128                           | -128
            s         | 32767                          | 32767
            i         | 3.0                            | 3
            i         | 1e3                            | 1000
            i         | -0.0                           | 0
            i         | -2147483648                    | -2147483648
            l         | 9223372036854775807            | 9223372036854775807
            l         | -9223372036854775808           | -9223372036854775808
            l         | 9007199254740993.0             | 9007199254740993
            f         | 0.1                            | 0.1
            d         | 7                              | 7.0
            d         | -0                             | -0.0
            d         | 123456789012345678901234567890 | 1.2345678901234568E29
            d         | 1e999                          | Infinity
            z         | true                           | true
            c         | 'é'                            | é
            text      | 'a\\u0062'                     | ab
            text      | null                           | null
            boxed     | 1000                           | 1000
            boxed     | null                           | null
            decimal   | 0.10                           | 0.10
            big       | 1e20                           | 100000000000000000000
            size      | 'SMALL'                        | SMALL
            size      | 'x-large'                      | HUGE
            size      | 'xl'                           | HUGE
            any       | {'a': [1, 2.5, null, true]}    | {a=[1, 2.5, null, true]}
            number    | 12345678901                    | 12345678901
            date      | '2024-02-29'                   | 2024-02-29
            instant   | '2024-01-01T01:00:00+01:00'    | 2024-01-01T00:00:00Z
            duration  | 'PT90M'                        | PT1H30M
            maybe     | 'a'                            | Optional[a]
            maybe     | null                           | Optional.empty
            maybeInt  | 4                              | OptionalInt[4]
            maybeInt  | null                           | OptionalInt.empty
            maybeP    | {'x': 1}                       | Optional[P[x=1]]
            maybeList | [1, null]                      | Optional[[1, null]]
            map       | {'b': {'x': 1}, 'a': null}     | {b=P[x=1], a=null}
            bySize    | {'xl': [1, 2, 3, 4, 5]}        | {HUGE=[1, 2, 3, 4, 5]}
            byDate    | {'2024-01-02': 1, '2024-01-01': null} | {2024-01-01=Optional.empty, 2024-01-02=Optional[1.0]}
            set       | ['b', 'a', 'b']                | [b, a]
            sorted    | [3, 1]                         | [1, 3]
            doubles   | [1, null, 2.5]                 | [1.0, null, 2.5]
            wild      | [{'x': 1}, null]               | [P[x=1], null]
            deque     | ['a']                          | [a]
            rect      | {'x': 1, 'y': 2, 'width': 3, 'height': 4} | Rect[x=1.0, y=2.0, width=3.0, height=4.0, angle=0.0]
            """)
    void readsEachKindOfValue(String field, String json, String expected) {
        assertThat(PROBES.show("v__" + field, "{'" + field + "': " + json + "}"))
                .isEqualTo("[" + expected + "]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            b       | 128                  | 128 is too large for byte
            i       | 2147483648           | 2147483648 is too large for int
            i       | -2147483649          | -2147483649 is too far below zero for int
            l       | 9223372036854775808  | 9223372036854775808 is too large for long
            l       | 1e999999999          | 1e999999999 is too large for long
            l       | 1e-999999999         | expected a whole number but found 1e-999999999
            l       | 1e99999999999        | the exponent of 1e99999999999 is out of range
            big     | 1e999999999          | 1e999999999 has more than 10000 digits
            i       | 1.5                  | expected a whole number but found 1.5
            i       | '12'                 | expected a whole number but found the string "12"
            i       | null                 | it is null, and the pipeline needs a value
            f       | 1e39                 | 1e39 is too large for float
            d       | [1]                  | expected a number but found an array
            z       | 1                    | expected true or false but found 1
            c       | 'ab'                 | expected a string of one character but found the string "ab"
            text    | 12                   | expected a string but found 12
            size    | 'HUGE'               | expected one of x-large, xl, SMALL but found the string "HUGE"
            date    | '2023-02-29'         | expected a date such as "2024-01-31" but found the string "2023-02-29"
            id      | 5                    | expected a UUID but found 5
            map     | []                   | expected an object but found an array
            doubles | {}                   | expected an array but found an object
            maybeP  | false                | expected an object but found false
            """)
    void refusesAValueOfAnotherTypeAtItsPlace(String field, String json, String problem) {
        String before = "{'é': 0, '" + field + "': ";
        assertThatThrownBy(() -> PROBES.read("v__" + field, "\n\n" + before + json + "}"))
                .isInstanceOf(InputException.class)
                .hasMessage(
                        "JSON bytes, line 3, column " + (before.length() + 1) + ", field " + field + ": " + problem);
    }

    @Test
    void namesTheFieldInsideAMap() {
        assertThatThrownBy(() -> PROBES.read("v__map", "{'map': {'a': {'x': 1}, 'b': {}}}"))
                .hasMessageContaining("column 30, field map.b.x: it is missing");
        assertThatThrownBy(() -> PROBES.read("v__byDate", "{'byDate': {'soon': 1}}"))
                .hasMessageContaining("field byDate.soon: expected the key to be a date");
    }

    @Test
    void buildsArrays() {
        assertThat((int[]) PROBES.read("v__ints", "{'ints': [1, 2, 3, 4, 5]}").get(0))
                .containsExactly(1, 2, 3, 4, 5);
        assertThat(Arrays.deepToString(PROBES.read("v__grid", "{'grid': [[{'x': 1}], null, []]}")
                        .toArray()))
                .isEqualTo("[[[P[x=1]], null, []]]");
        assertThatThrownBy(() -> PROBES.read("v__ints", "{'ints': [1, null]}"))
                .hasMessageContaining("field ints[1]: expected a whole number but found null");
    }

    @Test
    void readsElementsThatAreNotObjects() {
        assertThat(PROBES.read("longs", "[1, null, 3]")).containsExactly(1L, null, 3L);
        assertThat(PROBES.read("anything", "[1]\n'a'")).containsExactly(List.of(1), "a");
        assertThat(PROBES.read("pairs", "[1, 2]\n[3, 4]")).containsExactly(new double[] {1, 2}, new double[] {3, 4});
        assertThat(PROBES.read("pairs", "[[1, 2], []]")).containsExactly(new double[] {1, 2}, new double[0]);
    }
}
