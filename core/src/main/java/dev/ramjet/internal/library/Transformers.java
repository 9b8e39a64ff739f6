package dev.ramjet.internal.library;

import dev.ramjet.internal.collection.Sink;
import dev.ramjet.internal.collection.Stage;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.Properties;
import dev.ramjet.internal.value.Thrown;
import dev.ramjet.internal.value.Undefined;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Joins {@link Stage}s to JavaScript's transducer protocol, in which a transformer is an object with the methods
 * {@code @@transducer/init}, {@code /step} and {@code /result}, and a step stops the run by giving a reduced value.
 * A pipeline's own transducers and the library's therefore mix freely.
 */
public final class Transformers {
    private static final String INIT = "@@transducer/init";
    private static final String STEP = "@@transducer/step";
    private static final String RESULT = "@@transducer/result";
    private static final String REDUCED = "@@transducer/reduced";
    private static final String VALUE = "@@transducer/value";

    private Transformers() {}

    /**
     * Starts a pass of a transducer, such as {@code compose(map(f), take(3))}, for a caller that has one element at a
     * time. Each output reaches {@code output} as soon as it is known; {@code output} returns whether it wants more.
     */
    public static Sink<@Nullable Object> push(Fn transducer, Predicate<@Nullable Object> output) {
        Object end = stepping((nothing, element) -> output.test(element) ? nothing : reduced(nothing));
        return new Downstream<>(transducer.call1(end), Undefined.VALUE);
    }

    public static boolean is(@Nullable Object value) {
        return Operands.method(value, STEP) != null;
    }

    public static @Nullable Object reduced(@Nullable Object value) {
        return isReduced(value) ? value : new JsObject().with(VALUE, value).with(REDUCED, true);
    }

    public static boolean isReduced(@Nullable Object value) {
        return value instanceof JsObject object && Coerce.truthy(object.get(REDUCED));
    }

    public static @Nullable Object unreduced(@Nullable Object value) {
        return isReduced(value) ? Properties.get(value, VALUE) : value;
    }

    /** The transformer that only steps. */
    public static Object stepping(Fn.Body2 step) {
        Fn.BodyN init = nothing -> {
            throw Thrown.error("a plain reducer has no initial value");
        };
        return transformer(init, step, accumulator -> accumulator);
    }

    static @Nullable Object initial(@Nullable Object transformer) {
        return methodOf(transformer, INIT).apply(transformer, Fn.NO_ARGUMENTS);
    }

    /** Steps a transformer through the elements, and gives its result. */
    static @Nullable Object run(@Nullable Object transformer, @Nullable Object start, Iterable<?> elements) {
        Downstream<@Nullable Object> sink = new Downstream<>(transformer, start);
        sink.drain(elements);
        return sink.accumulator;
    }

    /** The transformer that puts each element through the stage, and steps {@code next} with what comes out. */
    public static <B> Object of(Stage<@Nullable Object, B> stage, @Nullable Object next) {
        Downstream<B> downstream = new Downstream<>(next, Undefined.VALUE);
        Sink<@Nullable Object> sink = stage.into(downstream);
        Fn.Body2 step = (accumulator, element) -> {
            downstream.accumulator = accumulator;
            return sink.accept(element) ? downstream.accumulator : reduced(downstream.accumulator);
        };
        return transformer(nothing -> initial(next), step, accumulator -> {
            downstream.accumulator = accumulator;
            sink.finish();
            return downstream.accumulator;
        });
    }

    private static Object transformer(Fn.BodyN init, Fn.Body2 step, Fn.Body1 result) {
        return new JsObject()
                .with(INIT, Fn.variadic("", 0, init))
                .with(STEP, Fn.of2("", step))
                .with(RESULT, Fn.of1("", result));
    }

    private static Fn methodOf(@Nullable Object transformer, String name) {
        Fn method = Operands.method(transformer, name);
        if (method == null) throw Thrown.expected("a transformer, as map, filter or take make", transformer);
        return method;
    }

    /** A transformer as a sink, which keeps the accumulator between steps. */
    private static final class Downstream<T> implements Sink<T> {
        private final @Nullable Object transformer;
        private final Fn step;
        private @Nullable Object accumulator;

        Downstream(@Nullable Object transformer, @Nullable Object start) {
            this.transformer = transformer;
            this.step = methodOf(transformer, STEP);
            this.accumulator = start;
        }

        @Override
        public boolean accept(@Nullable T element) {
            Object next = step.usesThis()
                    ? step.apply(transformer, new @Nullable Object[] {accumulator, element})
                    : step.call2(accumulator, element);
            accumulator = unreduced(next);
            return !isReduced(next);
        }

        @Override
        public void finish() {
            accumulator = methodOf(transformer, RESULT).apply(transformer, new @Nullable Object[] {accumulator});
        }
    }
}
