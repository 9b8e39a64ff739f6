package dev.ramjet.internal.processor.write;

import com.palantir.javapoet.CodeBlock;
import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Op;
import dev.ramjet.internal.processor.write.LaneExpressions.Lanes;
import dev.ramjet.internal.processor.write.LaneExpressions.Unfit;
import java.math.BigInteger;

/** Remainders by a constant, without the division that vectors of whole numbers lack. */
record LaneDivision(LaneExpressions lanes) {
    /** Only by a power of two: there is no vector division of whole numbers. */
    Lanes remainder(Code.Operation operation) {
        Long divisor = operation.right().integer();
        if (divisor == null || Long.bitCount(divisor) != 1 || divisor < 2 || !operation.is(Code.LONG)) {
            throw new Unfit();
        }
        Lanes x = lanes.hold(lanes.write(operation.left()), false, "dividend");
        Lanes bias = lanes.hold(
                lanes.make(
                        Species.LONGS,
                        "$T.zero(LONGS).blend($LL, $L.lt(0L))",
                        Species.LONGS.vector(),
                        divisor - 1,
                        x.code()),
                false,
                "bias");
        lanes.operations += 4;
        return lanes.make(
                Species.LONGS, "$L.add($L).and($LL).sub($L)", x.code(), bias.code(), divisor - 1, bias.code());
    }

    /**
     * Tests divisibility without dividing. Multiplying by the inverse of an odd d modulo 2^64 maps the multiples of d
     * to their quotients, which are the numbers nearest zero, and so every other number elsewhere.
     */
    Lanes divisible(Code.Operation remainder, Op op) {
        Long constant = remainder.right().integer();
        if (constant == null || constant == Long.MIN_VALUE || !remainder.is(Code.LONG)) throw new Unfit();
        long twos = Long.lowestOneBit(Math.abs(constant));
        long odd = Math.abs(constant) / twos;
        Lanes x = lanes.write(remainder.left());
        if (odd == 1) return lanes.compare(op, lanes.apply(Op.BIT_AND, x, literal(twos - 1)), literal(0));
        if (twos > 1) x = lanes.hold(x, false, "dividend");
        long inverse =
                BigInteger.valueOf(odd).modInverse(BigInteger.ONE.shiftLeft(64)).longValue();
        long most = Long.MAX_VALUE / odd;
        Lanes moved =
                lanes.apply(Op.ADD, lanes.apply(Op.MULTIPLY, x, literal(inverse)), literal(Long.MIN_VALUE + most));
        Lanes test = lanes.compare(Op.AT_MOST, moved, literal(Long.MIN_VALUE + 2 * most));
        if (twos > 1) {
            test = lanes.make(
                    Species.LONGS,
                    "$L.and($L)",
                    test.code(),
                    lanes.compare(Op.EQUAL, lanes.apply(Op.BIT_AND, x, literal(twos - 1)), literal(0))
                            .code());
        }
        return op == Op.EQUAL ? test : lanes.make(Species.LONGS, "$L.not()", test.code());
    }

    private CodeBlock literal(long value) {
        return lanes.uniform(Code.of(value));
    }
}
