package dev.ramjet.internal.processor.write;

import com.palantir.javapoet.TypeName;
import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Op;
import dev.ramjet.internal.processor.write.LaneExpressions.Lanes;
import dev.ramjet.internal.processor.write.LaneExpressions.Unfit;

/** Loads arrays into 64-bit lanes, and converts between whole numbers and doubles. */
record LaneConversions(LaneExpressions lanes) {
    Lanes load(Code.Operation load) {
        Lanes stored = stored(load);
        return switch (stored.species()) {
            case INTS -> convert(stored, "I2L", Species.LONGS);
            case FLOATS -> convert(stored, "F2D", Species.DOUBLES);
            default -> stored;
        };
    }

    /** The elements in their own width. */
    private Lanes stored(Code.Operation load) {
        Code offset = lanes.offset(load.right());
        if (offset == null || lanes.varies(load.left()) || !lanes.index.is(Code.INT)) throw new Unfit();
        Species own = load.is(Code.INT)
                ? Species.INTS
                : load.is(TypeName.FLOAT) ? Species.FLOATS : Species.computing(load.type());
        if (own == Species.LONGS && !load.is(Code.LONG)) throw new Unfit();
        if (lanes.guarded) lanes.reaches.add(new LaneExpressions.Reach(load.left(), offset));
        return lanes.make(
                own,
                "$T.fromArray($L, $L, $L)",
                own.vector(),
                own,
                lanes.uniform(load.left()),
                lanes.position(load.right()));
    }

    private Lanes convert(Lanes value, String conversion, Species to) {
        return lanes.make(
                to,
                "(($T) $L.convertShape($T.$L, $L, 0))",
                to.vector(),
                value.code(),
                Species.OPERATORS,
                conversion,
                to);
    }

    Lanes cast(Code.Operation cast) {
        Code from = cast.left();
        Species source = Species.computing(from.type());
        if (cast.is(Code.INT) && from.is(Code.LONG)) {
            return lanes.shift(lanes.shift(lanes.write(from), "LSHL", 32), "ASHR", 32);
        }
        if (source == Species.computing(cast.type())) return lanes.write(from);
        if (!cast.is(Code.DOUBLE)) throw new Unfit();
        Code.Operation load = from.as(Op.LOAD);
        if (load != null && load.is(Code.INT)) return convert(stored(load), "I2D", Species.DOUBLES);
        // AVX2 cannot convert a long. Each half goes into the mantissa of a power of two, and one addition rounds.
        Lanes x = lanes.hold(lanes.write(from), false, "whole");
        lanes.operations += 7;
        return lanes.make(
                Species.DOUBLES,
                "$L.lanewise($T.XOR, 0x4530000080000000L).reinterpretAsDoubles().sub(0x1.00000801p84)$Z"
                        + ".add($L.and(0xFFFFFFFFL).or(0x4330000000000000L).reinterpretAsDoubles())",
                lanes.shift(x, "LSHR", 32).code(),
                Species.OPERATORS,
                x.code());
    }
}
