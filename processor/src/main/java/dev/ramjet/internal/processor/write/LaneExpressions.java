package dev.ramjet.internal.processor.write;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Folding;
import dev.ramjet.internal.processor.loop.Op;
import dev.ramjet.internal.processor.loop.Usage;
import dev.ramjet.internal.processor.loop.Var;
import dev.ramjet.internal.processor.loop.Walk;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Writes expressions for all lanes of a vector loop at once.
 *
 * <p>It uses only operations that C2 compiles to instructions on JDK 17 with AVX2. Any other would run as Java code on
 * boxed vectors, many times slower than the scalar loop.
 */
final class LaneExpressions {
    /** Past this, C2 stops inlining the Vector API's layers, and vectors are boxed. */
    private static final int MOST_OPERATIONS = 60;

    private static final Code.Constant INDEXES = new Code.Constant(
            "Indexes",
            new Code.Java(
                    ArrayTypeName.of(long.class),
                    Code.Effect.PURE,
                    "$T.indexes()",
                    List.of(dev.ramjet.runtime.Lanes.class)));

    /** The expression, and so the loop, cannot be vectorized. */
    static final class Unfit extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Unfit() {
            super(null, null, false, false);
        }
    }

    /** A vector, or for a boolean a mask. */
    record Lanes(Species species, CodeBlock code) {}

    /**
     * An array that is read where the scalar loop might not have read it.
     *
     * @param offset what is added to the index, or null if only the length is read
     */
    record Reach(Code array, @Nullable Code offset) {}

    private final ScalarWriter writer;
    final Var index;
    private final Map<Var, Lanes> varying = new HashMap<>();

    /** The {@code int} variables that are the index plus something uniform. */
    private final Map<Var, Code> offsets = new HashMap<>();

    final Set<Species> species = EnumSet.of(Species.LONGS);
    final Set<Reach> reaches = new LinkedHashSet<>();
    final Set<Code> safe = new HashSet<>();
    final List<CodeBlock> pending = new ArrayList<>();
    int operations;

    /** Whether the scalar loop might not evaluate what is written now. */
    boolean guarded;

    LaneExpressions(ScalarWriter writer, Var index) {
        this.writer = writer;
        this.index = index;
        offsets.put(index, Code.zero(index.type()));
    }

    boolean varies(Code code) {
        return Usage.reads(code).stream().anyMatch(each -> varying.containsKey(each) || offsets.containsKey(each));
    }

    /** Takes a variable that only moves with the index; returns false for any other. */
    boolean follow(Var variable, Code value) {
        Code offset = variable.is(Code.INT) ? offset(value) : null;
        if (offset != null) offsets.put(variable, offset);
        return offset != null;
    }

    void bind(Var variable, Lanes lanes) {
        varying.put(variable, lanes);
    }

    @Nullable
    Lanes variable(Var variable) {
        return varying.get(variable);
    }

    /** What an expression adds to the index, else null. */
    @Nullable
    Code offset(Code code) {
        if (code instanceof Var variable) return offsets.get(variable);
        if (!(code instanceof Code.Operation sum) || (sum.op() != Op.ADD && sum.op() != Op.SUBTRACT)) return null;
        Code left = varies(sum.right()) ? null : offset(sum.left());
        if (left != null) return Folding.of(sum.op(), left, sum.right());
        Code right = sum.op() == Op.ADD && !varies(sum.left()) ? offset(sum.right()) : null;
        return right == null ? null : Folding.of(Op.ADD, sum.left(), right);
    }

    /** The array index of the first lane. */
    CodeBlock position(Code code) {
        Code offset = offset(code);
        if (offset == null) throw new Unfit();
        return uniform(Folding.of(Op.ADD, index, offset));
    }

    /** An expression that is the same in every lane, as a scalar. */
    CodeBlock uniform(Code code) {
        boolean calls = Walk.parts(code).stream()
                .anyMatch(part -> part instanceof Code.Java java && java.effect() != Code.Effect.PURE);
        if (calls || (guarded && !isSafe(code))) throw new Unfit();
        return writer.expressions.write(code);
    }

    private boolean isSafe(Code code) {
        if (Usage.harmless(code) || safe.contains(code)) return true;
        if (!(code instanceof Code.Operation operation)) return false;
        if (operation.op() == Op.LENGTH && operation.left() instanceof Var array) {
            reaches.add(new Reach(array, null));
            return true;
        }
        return !EnumSet.of(Op.LOAD, Op.LENGTH, Op.DIVIDE, Op.REMAINDER).contains(operation.op())
                && operation.operands().stream().allMatch(this::isSafe);
    }

    /** A value in a variable, so that its code is not repeated. */
    Lanes hold(Lanes lanes, boolean mask, String hint) {
        String name = writer.names.fresh(hint);
        pending.add(CodeBlock.of(
                "$T $L = $L;", mask ? lanes.species().mask() : lanes.species().vector(), name, lanes.code()));
        return new Lanes(lanes.species(), CodeBlock.of("$L", name));
    }

    /** A mask that fits vectors of the species. */
    CodeBlock mask(Lanes mask, Species wanted) {
        return mask.species() == wanted
                ? mask.code()
                : make(wanted, "$L.cast($L)", mask.code(), wanted).code();
    }

    Lanes make(Species result, String format, Object... arguments) {
        if (++operations > MOST_OPERATIONS) throw new Unfit();
        species.add(result);
        return new Lanes(result, CodeBlock.of(format, arguments));
    }

    Lanes write(Code code) {
        if (!code.type().isPrimitive()) throw new Unfit();
        Species own = Species.computing(code.type());
        if (!varies(code)) {
            return code.is(Code.BOOLEAN)
                    ? make(own, "LONGS.maskAll($L)", uniform(code))
                    : make(own, "$T.broadcast($L, $L)", own.vector(), own, uniform(code));
        }
        if (offset(code) != null) {
            String indexes = writer.expressions.constants().nameOf(INDEXES);
            return make(own, "$T.fromArray(LONGS, $L, 0).add($L)", own.vector(), indexes, position(code));
        }
        if (code instanceof Var variable) return Objects.requireNonNull(varying.get(variable));
        if (!(code instanceof Code.Operation operation)) throw new Unfit();
        Code left = operation.left();
        return switch (operation.op()) {
            case LOAD -> new LaneConversions(this).load(operation);
            case CAST -> new LaneConversions(this).cast(operation);
            case NOT -> {
                Lanes mask = write(left);
                yield make(mask.species(), "$L.not()", mask.code());
            }
            case AND, OR -> connect(operation);
            case SELECT -> select(operation);
            case LESS, AT_MOST, GREATER, AT_LEAST, EQUAL, UNEQUAL -> compare(operation);
            case SQRT -> make(own, "$L.sqrt()", write(left).code());
            case NEGATE -> make(own, "$L.neg()", wide(operation, write(left)).code());
            case ABS ->
                own == Species.DOUBLES ? make(own, "$L.abs()", write(left).code()) : abs(wide(operation, write(left)));
            case REMAINDER -> new LaneDivision(this).remainder(operation);
            default -> arithmetic(operation);
        };
    }

    /** Refuses {@code int} arithmetic that could overflow otherwise than in a {@code long} lane. */
    private static Lanes wide(Code.Operation operation, Lanes operand) {
        if (operation.is(Code.INT)) throw new Unfit();
        return operand;
    }

    private Lanes abs(Lanes value) {
        Lanes x = hold(value, false, "signed");
        return make(Species.LONGS, "$L.blend($L.neg(), $L.lt(0L))", x.code(), x.code(), x.code());
    }

    /** An operand after the first, for which the API also takes a scalar. */
    CodeBlock operand(Code code) {
        if (varies(code)) return write(code).code();
        return uniform(code.is(Code.INT) ? Folding.cast(Code.LONG, code) : code);
    }

    private Lanes arithmetic(Code.Operation operation) {
        Op op = operation.op();
        boolean swap = !varies(operation.left()) && op != Op.SUBTRACT && op != Op.DIVIDE && !op.shifts();
        Lanes left = write(swap ? operation.right() : operation.left());
        Code right = swap ? operation.left() : operation.right();
        Long distance = right.integer();
        if (op == Op.SHIFT_RIGHT && distance != null) {
            return shift(left, "ASHR", distance & (operation.is(Code.INT) ? 31 : 63));
        }
        boolean bitwise = op == Op.BIT_AND || op == Op.BIT_OR || op == Op.BIT_XOR;
        if (!bitwise) wide(operation, left);
        if (op == Op.DIVIDE && left.species() == Species.LONGS) throw new Unfit();
        return apply(op, left, operand(right));
    }

    Lanes apply(Op op, Lanes left, CodeBlock right) {
        String method = switch (op) {
            case ADD -> "add";
            case SUBTRACT -> "sub";
            case MULTIPLY -> "mul";
            case DIVIDE -> "div";
            case MIN -> "min";
            case MAX -> "max";
            case BIT_AND -> "and";
            case BIT_OR -> "or";
            case BIT_XOR -> "lanewise";
            default -> throw new Unfit();
        };
        return op == Op.BIT_XOR
                ? make(left.species(), "$L.lanewise($T.XOR, $L)", left.code(), Species.OPERATORS, right)
                : make(left.species(), "$L.$L($L)", left.code(), method, right);
    }

    Lanes shift(Lanes value, String kind, long distance) {
        return make(Species.LONGS, "$L.lanewise($T.$L, $L)", value.code(), Species.OPERATORS, kind, distance);
    }

    private Lanes compare(Code.Operation comparison) {
        boolean swap = !varies(comparison.left());
        Code left = swap ? comparison.right() : comparison.left();
        Code right = swap ? comparison.left() : comparison.right();
        Op op = swap ? comparison.op().mirrored() : comparison.op();
        if (left.is(Code.BOOLEAN)) throw new Unfit();
        Code.Operation remainder = left.as(Op.REMAINDER);
        if (remainder != null && right.isInteger(0) && (op == Op.EQUAL || op == Op.UNEQUAL)) {
            return new LaneDivision(this).divisible(remainder, op);
        }
        return compare(op, write(left), operand(right));
    }

    Lanes compare(Op op, Lanes left, CodeBlock right) {
        String name = switch (op) {
            case LESS -> "LT";
            case AT_MOST -> "LE";
            case GREATER -> "GT";
            case AT_LEAST -> "GE";
            case EQUAL -> "EQ";
            default -> "NE";
        };
        return make(left.species(), "$L.compare($T.$L, $L)", left.code(), Species.OPERATORS, name, right);
    }

    private Lanes connect(Code.Operation operation) {
        Lanes left = write(operation.left());
        Lanes right = guarded(() -> write(operation.right()));
        return make(
                left.species(),
                "$L.$L($L)",
                left.code(),
                operation.op() == Op.AND ? "and" : "or",
                mask(right, left.species()));
    }

    private Lanes select(Code.Operation operation) {
        Lanes test = write(operation.left());
        return guarded(() ->
                blend(write(operation.operands().get(2)), write(operation.right()), test, operation.is(Code.BOOLEAN)));
    }

    /** The second value where the test holds, and elsewhere the first. */
    Lanes blend(Lanes no, Lanes yes, Lanes test, boolean masks) {
        Species own = no.species();
        if (!masks) return make(own, "$L.blend($L, $L)", no.code(), yes.code(), mask(test, own));
        CodeBlock where = hold(new Lanes(own, mask(test, own)), true, "where").code();
        operations += 3;
        return make(own, "$L.and($L.not()).or($L.and($L))", no.code(), where, mask(yes, own), where);
    }

    <T> T guarded(Supplier<T> work) {
        boolean outer = guarded;
        guarded = true;
        T result = work.get();
        guarded = outer;
        return result;
    }
}
