package dev.ramjet.internal.processor.value;

import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Emitter;
import dev.ramjet.internal.processor.loop.Op;
import dev.ramjet.internal.processor.loop.Step;
import dev.ramjet.internal.processor.loop.Var;
import dev.ramjet.internal.processor.model.JavaTypes;
import dev.ramjet.internal.syntax.SourceException;
import dev.ramjet.internal.syntax.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One evaluation of a pipeline over symbolic values, and the code that it has written so far. */
public final class Staging extends Emitter {
    /** How many copies of the same downstream code unrolling and concatenation may make. */
    private static final int MOST_COPIES = 16;

    private final JavaTypes types;
    private final Decisions decisions;
    private final Map<Var, Merge> merges = new HashMap<>();
    private final IdentityHashMap<Seq, Shape> elementShapes = new IdentityHashMap<>();
    private int serial;
    private int unrepeatables;
    private int copies = 1;
    private boolean forEffect;
    private boolean pulling;

    public Staging(Span span, JavaTypes types, Decisions decisions) {
        super(span);
        this.types = types;
        this.decisions = decisions;
    }

    public JavaTypes types() {
        return types;
    }

    public Decisions decisions() {
        return decisions;
    }

    /** A number greater than all that were given out before. */
    public int nextSerial() {
        return ++serial;
    }

    /** Says how the variables merge. Plain sums, products and extremes need not be told. */
    public void mergeBy(List<Var> state, Merge merge) {
        state.forEach(variable -> merges.put(variable, merge));
    }

    public @Nullable Merge mergeOf(Var variable) {
        return merges.get(variable);
    }

    /** Records that the code being written must not run twice: it uses up its input, has an effect or is costly. */
    public void unrepeatable() {
        unrepeatables++;
    }

    public int unrepeatables() {
        return unrepeatables;
    }

    /** Runs work whose Java calls are made for their effects. */
    public void forEffect(Runnable work) {
        boolean outer = forEffect;
        forEffect = true;
        try {
            work.run();
        } finally {
            forEffect = outer;
        }
    }

    /** The effect of a call to the user's Java code here. */
    public Code.Effect callEffect(boolean returnsNothing) {
        if (!forEffect && !returnsNothing) return Code.Effect.READS;
        decisions.noteEffect(span());
        unrepeatable();
        return Code.Effect.VISIBLE;
    }

    /** Captures a producer that is going to be paused between elements. */
    public List<Step> captureProducer(Runnable work) {
        boolean outer = pulling;
        pulling = true;
        try {
            return capture(work);
        } finally {
            pulling = outer;
        }
    }

    public boolean pulling() {
        return pulling;
    }

    public boolean mayCopy(int times) {
        return copies * times <= MOST_COPIES;
    }

    /** Runs work that writes the downstream code so many times. */
    public void copying(int times, Runnable work) {
        int outer = copies;
        copies = Math.min(MOST_COPIES + 1, copies * Math.max(1, times));
        try {
            work.run();
        } finally {
            copies = outer;
        }
    }

    /** A shape that holds every element of the list. */
    public Shape elementShape(Seq list) {
        Shape known = elementShapes.get(list);
        if (known != null) return known;
        List<Shape> seen = new ArrayList<>();
        rehearse(() -> list.push(element -> seen.add(Shapes.of(this, element))));
        Shape shape = seen.stream().reduce(Shape.NOTHING, Shapes::join);
        elementShapes.put(list, shape);
        return shape;
    }

    /** The lesser of two sizes, as an {@code int} if either is one. */
    public Code least(Code a, Code b) {
        if (a.is(b.type())) return op(Op.MIN, a, b);
        Long constant = (a.is(Code.LONG) ? a : b).integer();
        Code size = a.is(Code.INT) ? a : b;
        if (constant != null) {
            return constant >= Integer.MAX_VALUE ? size : op(Op.MIN, size, Code.of(constant.intValue()));
        }
        return cast(Code.INT, op(Op.MIN, cast(Code.LONG, a), cast(Code.LONG, b)));
    }

    /** A value that depends on a test. Only the code of the chosen side runs. */
    public Value choose(Code test, Supplier<Value> then, Supplier<Value> otherwise) {
        return new Choosing(this).choose(let(test), then, otherwise);
    }

    /** Applies an operation to whichever value this turns out to be. If it refuses an absent one, it does at run time. */
    public Value each(Value value, UnaryOperator<Value> operation) {
        if (!(value instanceof Value.Choice choice)) return operation.apply(value);
        return each(possible(choice), operation);
    }

    private Value each(List<Value.Case> cases, UnaryOperator<Value> operation) {
        Value first = cases.get(0).value();
        Supplier<Value> then = () -> {
            try {
                return operation.apply(first);
            } catch (SourceException refusal) {
                if (!(first instanceof Value.Absent)) throw refusal;
                Code complaint = cases.get(0).complaint();
                if (complaint != null) emit(new Step.Do(complaint));
                throw fail(IllegalArgumentException.class, refusal.reason());
            }
        };
        if (cases.size() == 1) return then.get();
        return choose(cases.get(0).test(), then, () -> each(cases.subList(1, cases.size()), operation));
    }

    /** As {@link #each}, for an operation that only writes steps. */
    public void inEach(Value value, Consumer<Value> operation) {
        each(value, one -> {
            operation.accept(one);
            return Value.Absent.UNDEFINED;
        });
    }

    /** As {@link #each}, for an operation that gives code of one type. */
    public Code codeOfEach(Value value, Function<Value, Code> operation) {
        return ((Value.Scalar) each(value, one -> new Value.Scalar(operation.apply(one)))).code();
    }

    /** The value without its absent cases, which become errors at run time. */
    public Value present(Value value, String wanted) {
        return each(value, one -> {
            if (one instanceof Value.Absent) throw expected(wanted, one);
            return one;
        });
    }

    /** The cases of a choice that the tests so far have not ruled out. */
    public List<Value.Case> possible(Value.Choice choice) {
        List<Value.Case> cases = new ArrayList<>();
        for (Value.Case one : choice.cases()) {
            Code test = known(one.test());
            if (test.equals(Code.TRUE)) return List.of(one);
            if (!test.equals(Code.FALSE)) cases.add(one);
        }
        if (cases.isEmpty()) throw unreachable();
        return cases;
    }

    /** A value as a message names it. */
    public String describe(Value value) {
        if (value instanceof Value.Scalar scalar) {
            return scalar.isNumber()
                    ? "a number (" + scalar.code().type() + ")"
                    : scalar.code().is(Code.BOOLEAN) ? "a boolean" : "a string";
        }
        if (value instanceof Value.Absent absent) return absent.text();
        if (value instanceof Value.Ref ref) return types.describe(ref.type().mirror());
        if (value instanceof Value.Struct struct) {
            return "an object {" + String.join(", ", struct.fields().keySet()) + "}";
        }
        if (value instanceof Value.Choice) {
            return value.possibilities().stream().map(this::describe).distinct().collect(Collectors.joining(" or "));
        }
        if (value instanceof Value.Regex) return "a regular expression";
        if (value instanceof Value.Reduced) return "a reduced value";
        if (value instanceof Fn function) {
            return "a function"
                    + (function.arity() > 0 ? " that still needs " + function.arity() + " argument(s)" : "");
        }
        return value instanceof Table ? "an object with keys from the data" : "a list";
    }

    /** A compile error about a value of the wrong kind. */
    public SourceException expected(String wanted, Value given) {
        return error("expected " + wanted + ", but this is " + describe(given));
    }
}
