package dev.ramjet.internal.eval;

import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.Source;
import dev.ramjet.internal.value.Describe;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.Thrown;
import dev.ramjet.internal.value.Undefined;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One step of a pipeline: the value of its expression, and the place to name when it fails. */
public final class Stage {
    private final Expr expression;
    private final @Nullable Object value;

    private Stage(Expr expression, @Nullable Object value) {
        this.expression = expression;
        this.value = value;
    }

    /**
     * Evaluates a stage's expression, once.
     *
     * @throws SourceException if it has an unknown name
     * @throws EvaluationException if it throws
     */
    public static Stage compile(Expr expression, Scope scope) {
        return new Stage(expression, new Stage(expression, Undefined.VALUE).guard(() -> scope.evaluate(expression)));
    }

    public Expr expression() {
        return expression;
    }

    public Source source() {
        return expression.span().source();
    }

    /** What the expression gave. */
    public @Nullable Object value() {
        return value;
    }

    /** That value, or an {@link EvaluationException} if it is not a function. */
    public Fn function() {
        if (value instanceof Fn function) {
            return function;
        }
        throw explain(Thrown.typeError("a stage must be a function, but this is " + Describe.value(value)));
    }

    /** Runs the stage on an input. A promise is returned as it is. */
    public @Nullable Object apply(@Nullable Object input) {
        try {
            return function().call1(input);
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
            throw explain(fault);
        }
    }

    /** Does work on this stage's behalf, such as awaiting its result. */
    public <T extends @Nullable Object> T guard(Supplier<T> work) {
        try {
            return work.get();
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
            throw explain(fault);
        }
    }

    /**
     * What to throw for something that this stage threw: an {@link EvaluationException} if the pipeline is at fault,
     * and otherwise (bad input, a failed write, {@link Stopped}) the same exception.
     */
    public RuntimeException explain(Throwable fault) {
        if (fault instanceof RuntimeException other
                && !(fault instanceof Thrown || fault instanceof UnsupportedOperationException)) {
            return other;
        }
        return EvaluationException.of(expression.span(), fault);
    }
}
