package dev.ramjet.internal.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramjet.internal.collection.Building;
import dev.ramjet.internal.collection.Mappings;
import dev.ramjet.internal.eval.Cases;
import dev.ramjet.internal.value.JsObject;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EqualityTest {
    @Test
    void numbersAreComparedByValueWhateverTheirClass() {
        assertSame(List.of(1, 2L, new BigDecimal("0.50")), List.of(1.0, BigInteger.TWO, 0.5f));
        assertSame(1L << 60, 0x1p60);
        assertSame(Double.NaN, Double.NaN);
        assertThat(Equality.equal(0.0, -0.0)).isFalse();
        assertThat(Equality.equal(new BigDecimal("1.00000000000000000001"), BigDecimal.ONE))
                .isFalse();
    }

    @Test
    void neighbouringLargeIdentifiersHashApart() {
        List<Object> keys = Building.times(offset -> Equality.key((1L << 62) + offset), 1000);

        assertThat(new HashSet<>(Mappings.map(Object::hashCode, keys))).hasSizeGreaterThan(990);
    }

    @Test
    void pairsOfSmallIntegersHashApart() {
        List<Integer> hashes = Building.times(
                n -> Equality.key(Map.of("x", n / 100, "y", n % 100)).hashCode(), 10_000);

        assertThat(new HashSet<>(hashes)).hasSizeGreaterThan(9900);
    }

    @Test
    void orderMattersInListsAlone() {
        assertSame(Cases.evaluate("({a: 1, b: [2]})"), Map.of("b", List.of(2), "a", 1));
        assertSame(Cases.evaluate("new Set([[1], [2]])"), Cases.evaluate("new Set([[2], [1]])"));
        assertThat(Equality.equal(List.of(1, 2), List.of(2, 1))).isFalse();
    }

    @Test
    void circularValuesAreComparedByWhatTheyUnrollTo() {
        JsObject loop = new JsObject().with("n", 1);
        loop.with("left", loop).with("right", loop);

        assertSame(loop, JsObject.copyOf(loop).with("left", Copying.deep(loop)));
        assertThat(Equality.equal(
                        loop,
                        JsObject.copyOf(loop).with("left", JsObject.copyOf(loop).with("n", 2))))
                .isFalse();
    }

    private static void assertSame(Object one, Object other) {
        assertThat(Equality.equal(one, other)).isTrue();
        assertThat(Equality.key(one)).isEqualTo(Equality.key(other)).hasSameHashCodeAs(Equality.key(other));
    }
}
