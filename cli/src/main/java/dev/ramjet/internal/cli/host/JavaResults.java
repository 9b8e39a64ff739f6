package dev.ramjet.internal.cli.host;

import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.JsPromise;
import dev.ramjet.internal.value.Thrown;
import dev.ramjet.internal.value.Undefined;
import java.lang.reflect.Array;
import java.lang.reflect.RecordComponent;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.stream.BaseStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Converts what Java returns to a pipeline's values. An object that is not plain data becomes its text. */
final class JavaResults {
    private static final int EXACT_BITS = 53;

    private JavaResults() {}

    static @Nullable Object toValue(@Nullable Object result) {
        if (result == null || result instanceof String || result instanceof Boolean) return result;
        if (result instanceof Long whole) {
            return BigInteger.valueOf(whole).bitLength() > EXACT_BITS ? whole : number(whole);
        }
        if (result instanceof BigInteger whole && whole.bitLength() > EXACT_BITS) return whole;
        if (result instanceof Number number) return number(number);
        if (result instanceof Optional<?> optional) {
            return optional.isEmpty() ? Undefined.VALUE : toValue(optional.get());
        }
        if (result instanceof CompletionStage<?> stage) return promise(stage);
        if (result instanceof Collection<?> items) return list(items.iterator());
        if (result instanceof BaseStream<?, ?> items) return list(items.iterator());
        if (result.getClass().isArray()) {
            return list(IntStream.range(0, Array.getLength(result))
                    .mapToObj(i -> Array.get(result, i))
                    .iterator());
        }
        if (result instanceof Map<?, ?> map) {
            JsObject object = new JsObject();
            map.forEach((key, item) -> object.put(String.valueOf(key), toValue(item)));
            return object;
        }
        return result instanceof Record components ? object(components) : result.toString();
    }

    /** A float's own digits, rather than those of the double that it widens to. */
    private static Object number(Number number) {
        return number instanceof Float ? Double.parseDouble(number.toString()) : number.doubleValue();
    }

    private static JsPromise promise(CompletionStage<?> stage) {
        return JsPromise.of(stage.toCompletableFuture().handle((value, failure) -> {
            if (failure != null) throw Thrown.error(String.valueOf(failure.getMessage()));
            return toValue(value);
        }));
    }

    private static List<@Nullable Object> list(Iterator<?> items) {
        List<@Nullable Object> list = new ArrayList<>();
        items.forEachRemaining(item -> list.add(toValue(item)));
        return list;
    }

    private static Object object(Record source) {
        JsObject object = new JsObject();
        for (RecordComponent component : source.getClass().getRecordComponents()) {
            try {
                if (!component.getAccessor().trySetAccessible()) return source.toString();
                object.put(component.getName(), toValue(component.getAccessor().invoke(source)));
            } catch (ReflectiveOperationException e) {
                throw Thrown.error(
                        "cannot read " + component.getName() + ": " + (e.getCause() == null ? e : e.getCause()));
            }
        }
        return object;
    }
}
