package dev.ramjet.internal.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class NumberTextTest {
    @Test
    void writesTheFewestDigitsThatReadBack() {
        SplittableRandom random = new SplittableRandom(11);
        for (int i = 0; i < 20_000; i++) {
            double number = i % 2 == 0
                    ? Double.longBitsToDouble(random.nextLong())
                    : random.nextInt(1000) * Math.pow(10, random.nextInt(-30, 30));
            if (Double.isFinite(number) && number != 0) {
                String text = NumberText.of(number);
                assertThat(NumberText.parse(text)).isEqualTo(number);
                int digits = new BigDecimal(text).stripTrailingZeros().precision();
                if (digits > 1) {
                    assertThat(new BigDecimal(number)
                                    .round(new MathContext(digits - 1))
                                    .doubleValue())
                            .isNotEqualTo(number);
                }
            }
        }
    }

    @Test
    void bigIntegersKeepTheirDigitsAndTheirOrder() {
        long big = 9_007_199_254_740_993L;
        assertThat(NumberText.of((Number) big)).isEqualTo("9007199254740993");
        assertThat(Operators.strictEquals(big, big - 1)).isFalse();
        assertThat(Operators.strictEquals(big, BigInteger.valueOf(big))).isTrue();
        assertThat(Operators.less(big - 1, big)).isTrue();
    }
}
