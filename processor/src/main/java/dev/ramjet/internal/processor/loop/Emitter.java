package dev.ramjet.internal.processor.loop;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.ramjet.internal.syntax.SourceException;
import dev.ramjet.internal.syntax.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Writes the loop form step by step.
 *
 * <p>Every expression that it hands out is a constant or a variable that never changes, so a caller can use it any
 * number of times, at any later point of the same block. It computes a pure expression once, and knows within a branch
 * how the test came out.
 */
public class Emitter {
    private static final int MOST_STEPS = 400_000;

    private static final class Block {
        final List<Step> steps = new ArrayList<>();
        final Map<Code, Code> known = new HashMap<>();
    }

    /** Ends the writing of a block whose rest can never run. */
    private static final class Unreachable extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Unreachable() {
            super(null, null, false, false);
        }
    }

    private final Deque<Block> blocks = new ArrayDeque<>(List.of(new Block()));
    private Span span;
    private int depth;
    private int written;

    public Emitter(Span span) {
        this.span = span;
    }

    /** The part of the user's pipeline that is being compiled. */
    public Span span() {
        return span;
    }

    public <T> T at(Span place, Supplier<T> work) {
        Span outer = span;
        span = place;
        try {
            return work.get();
        } finally {
            span = outer;
        }
    }

    public void runAt(Span place, Runnable work) {
        at(place, () -> {
            work.run();
            return place;
        });
    }

    /** A compile error at the current place. */
    public SourceException error(String reason) {
        return new SourceException(span, reason);
    }

    /** How many loops surround the current point. */
    public int depth() {
        return depth;
    }

    public void emit(Step step) {
        if (++written > MOST_STEPS) throw error("the pipeline is too large to compile; split it into several methods");
        blocks.element().steps.add(step);
    }

    public void emit(List<Step> steps) {
        blocks.element().steps.addAll(steps);
    }

    /** Returns the steps that some work writes, without adding them. */
    public List<Step> capture(Runnable work) {
        return capture(depth, work);
    }

    /** As {@link #capture(Runnable)}, for steps that will stand within so many loops. */
    public List<Step> capture(int loops, Runnable work) {
        Block block = new Block();
        int outer = depth;
        blocks.push(block);
        depth = loops;
        try {
            work.run();
        } catch (Unreachable expected) {
            return block.steps;
        } finally {
            blocks.pop();
            depth = outer;
        }
        return block.steps;
    }

    /** As {@link #capture(Runnable)}, for steps that run only if the test comes out so. */
    public List<Step> captureIf(Code test, boolean outcome, Runnable work) {
        return capture(() -> {
            assume(test, outcome);
            work.run();
        });
    }

    /** Runs work only to learn from it: it knows nothing of the steps around it, and what it writes is dropped. */
    public void rehearse(Runnable work) {
        List<Block> outer = List.copyOf(blocks);
        blocks.clear();
        try {
            capture(work);
        } finally {
            blocks.addAll(outer);
        }
    }

    /** Records how a test comes out for the rest of the block. */
    public void assume(Code test, boolean outcome) {
        if (test instanceof Code.Literal) return;
        Map<Code, Code> known = blocks.element().known;
        known.put(test, Code.of(outcome));
        if (definition(test) instanceof Code.Operation operation) {
            known.put(operation, Code.of(outcome));
            if (operation.op() == Op.NOT) assume(operation.left(), !outcome);
            if (operation.op() == (outcome ? Op.AND : Op.OR)) {
                operation.operands().forEach(each -> assume(each, outcome));
            }
            if (operation.op().compares()) known.put(Folding.of(Op.NOT, operation), Code.of(!outcome));
        }
    }

    /** The best that is known of an expression here. */
    public Code known(Code code) {
        for (Block block : blocks) {
            Code found = block.known.get(code);
            if (found != null) return known(found);
        }
        Code definition = definition(code);
        if (code.is(Code.BOOLEAN) && !definition.equals(code)) {
            for (Block block : blocks) {
                if (block.known.get(definition) instanceof Code.Literal outcome) return outcome;
            }
        }
        return code;
    }

    private static Code definition(Code code) {
        return code instanceof Var variable ? Objects.requireNonNullElse(variable.definition(), code) : code;
    }

    /** The expression's value as of now. */
    public Code let(Code code) {
        if (code instanceof Code.Literal || (code instanceof Var variable && !variable.mutable())) return known(code);
        if (code instanceof Code.Operation operation) {
            List<Code> operands = operation.operands().stream().map(this::let).toList();
            Code folded = Folding.of(operation.op(), operation.type(), operands, Emitter::definition);
            if (!folded.equals(operation)) return let(folded);
        }
        boolean pure = !(code instanceof Var) && Usage.effect(code) == Code.Effect.PURE;
        Code earlier = pure ? known(code) : code;
        if (!earlier.equals(code)) return earlier;
        Var result = new Var(code.type(), null, span, false);
        emit(new Step.Let(result, code));
        if (pure) {
            result.define(code);
            blocks.element().known.put(code, result);
        }
        return result;
    }

    public Code op(Op op, Code... operands) {
        return let(new Code.Operation(op, Folding.typeOf(op, List.of(operands)), List.of(operands)));
    }

    public Code not(Code test) {
        return op(Op.NOT, test);
    }

    public Code cast(TypeName type, Code code) {
        return let(new Code.Operation(Op.CAST, type, List.of(code)));
    }

    public Code isNull(Code reference) {
        return op(Op.EQUAL, reference, Code.zero(reference.type()));
    }

    public Code java(TypeName type, Code.Effect effect, String format, Object... arguments) {
        return let(expression(type, effect, format, arguments));
    }

    public Code pure(TypeName type, String format, Object... arguments) {
        return java(type, Code.Effect.PURE, format, arguments);
    }

    /** Makes a mutable object, and names its variable. */
    public Var create(TypeName type, String hint, String format, Object... arguments) {
        Var object = new Var(type, hint, span, false);
        emit(new Step.Let(object, expression(type, Code.Effect.READS, format, arguments)));
        return object;
    }

    /** Changes the object that is the first argument. */
    public void change(String format, Object... arguments) {
        emit(new Step.Do(expression(TypeName.VOID, Code.Effect.WRITES, format, arguments)));
    }

    /** An expression that is not yet written anywhere. */
    public Code expression(TypeName type, Code.Effect effect, String format, Object... arguments) {
        List<Object> values = Arrays.stream(arguments)
                .map(each -> each instanceof Code code ? let(code) : each)
                .toList();
        return new Code.Java(type, effect, format, values);
    }

    /** Declares a variable that can be assigned. */
    public Var variable(@Nullable String hint, Code initial) {
        return variable(hint, initial, initial.type());
    }

    /** Declares a variable of a wider type than its first value has. */
    public Var variable(@Nullable String hint, Code initial, TypeName type) {
        Var variable = new Var(type, hint, span, true);
        emit(new Step.Let(variable, let(initial)));
        return variable;
    }

    public void assign(Var variable, Code value) {
        emit(new Step.Assign(variable, let(value)));
    }

    public void increment(Var counter, int amount) {
        assign(
                counter,
                op(amount < 0 ? Op.SUBTRACT : Op.ADD, counter, cast(counter.type(), Code.of(Math.abs(amount)))));
    }

    public void when(Code test, Runnable then) {
        when(test, then, () -> {});
    }

    public void when(Code condition, Runnable then, Runnable otherwise) {
        Code test = let(condition);
        if (test instanceof Code.Literal) {
            (test.equals(Code.TRUE) ? then : otherwise).run();
            return;
        }
        List<Step> yes = captureIf(test, true, then);
        List<Step> no = captureIf(test, false, otherwise);
        emit(new Step.If(test, yes, no));
        if (!Exits.completes(yes)) {
            assume(test, false);
        } else if (!Exits.completes(no)) {
            assume(test, true);
        }
    }

    /** Counts from zero to just below the size, in the size's type. */
    public void count(Code size, Consumer<Code> body) {
        Code to = let(size);
        Var index = new Var(to.type(), "i", span, false);
        emit(new Step.For(new Label(), index, Code.zero(to.type()), to, capture(depth + 1, () -> body.accept(index))));
    }

    public void forever(Consumer<Label> body) {
        Label label = new Label();
        emit(new Step.Loop(label, capture(depth + 1, () -> body.accept(label))));
    }

    /** Loops for as long as a test, computed afresh each time, holds. */
    public void loopWhile(Supplier<Code> test, Runnable body) {
        forever(label -> {
            when(not(test.get()), () -> exit(label));
            body.run();
        });
    }

    public void scope(Consumer<Label> body) {
        Label label = new Label();
        emit(new Step.Scope(label, capture(() -> body.accept(label))));
    }

    public void exit(Label label) {
        emit(new Step.Break(label, span, false));
    }

    /** Writes a throw. The caller throws the result, which ends the writing of the block. */
    public RuntimeException fail(Class<? extends RuntimeException> type, String message) {
        String text = span.source().text().strip();
        String place = span.source().name() + ", " + (text.length() > 80 ? text.substring(0, 80) + "..." : text) + ": ";
        emit(new Step.Throw(
                expression(ClassName.get(type), Code.Effect.READS, "new $T($L)", type, Code.of(place + message))));
        return unreachable();
    }

    /** What to throw where the steps written so far never complete. */
    public RuntimeException unreachable() {
        return new Unreachable();
    }
}
