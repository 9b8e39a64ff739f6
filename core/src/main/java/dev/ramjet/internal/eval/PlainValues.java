package dev.ramjet.internal.eval;

import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Describe;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.JsDate;
import dev.ramjet.internal.value.JsMap;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.JsPromise;
import dev.ramjet.internal.value.Operators;
import dev.ramjet.internal.value.Properties;
import dev.ramjet.internal.value.Stopped;
import dev.ramjet.internal.value.Thrown;
import dev.ramjet.internal.value.Undefined;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Copies values between a Java caller and a pipeline, so that neither ever holds the other's objects. */
public final class PlainValues {
    private PlainValues() {}

    /** The pipeline's copy of plain data, or an {@link IllegalArgumentException} that gives the path to what is not. */
    public static @Nullable Object fromJava(@Nullable Object input) {
        try {
            return copyIn(input);
        } catch (Foreign foreign) {
            throw new IllegalArgumentException("input" + foreign.path + " is a " + foreign.getMessage()
                    + ", but a pipeline takes only Map, List, String, Number, Boolean and null");
        } catch (StackOverflowError e) {
            throw new IllegalArgumentException("the input contains itself, or is nested too deeply");
        }
    }

    /** The plain data for a pipeline's value, or a {@code TypeError} if it has none. */
    public static @Nullable Object toJava(@Nullable Object value) {
        if (value instanceof Number number) {
            return plainNumber(number);
        }
        if (Coerce.isPrimitive(value)) {
            return value == Undefined.VALUE ? null : value;
        }
        Stopped.check();
        if (value instanceof JsMap map) {
            Map<@Nullable Object, @Nullable Object> copy = new LinkedHashMap<>();
            map.forEach(pair -> copy.put(toJava(Properties.get(pair, 0)), toJava(Properties.get(pair, 1))));
            return copy;
        }
        if (value instanceof Iterable<?> items) {
            List<@Nullable Object> copy = new ArrayList<>();
            items.forEach(item -> copy.add(toJava(item)));
            return copy;
        }
        if (value instanceof Map<?, ?> map) {
            Map<String, @Nullable Object> copy = new LinkedHashMap<>();
            map.forEach((key, item) -> {
                if (item != Undefined.VALUE) {
                    copy.put(Coerce.toText(key), toJava(item));
                }
            });
            return copy;
        }
        if (value instanceof JsDate date) {
            return date.isValid() ? date.toIsoString() : null;
        }
        if (value instanceof JsPromise promise) {
            return toJava(promise.await());
        }
        String hint = value instanceof Fn ? "; is an argument missing?" : "";
        throw Thrown.typeError("the result must be data, but it holds " + Describe.value(value) + hint);
    }

    private static Number plainNumber(Number number) {
        if (Operators.isBigInteger(number)) {
            return number instanceof BigInteger big && big.bitLength() < Long.SIZE ? (Number) big.longValue() : number;
        }
        double value = number.doubleValue();
        return value == (long) value && Math.abs(value) <= 0x1p53 ? (Number) (long) value : (Number) value;
    }

    private static @Nullable Object copyIn(@Nullable Object value) {
        if (value == null || value instanceof String || value instanceof Boolean || value instanceof Double) {
            return value;
        }
        if (value instanceof Number number) {
            // A float goes by its digits, so that 0.1f is 0.1.
            return Operators.isBigInteger(number)
                    ? number
                    : (Number) (number instanceof Float ? Double.parseDouble(number.toString()) : number.doubleValue());
        }
        if (value instanceof Collection<?> items) {
            List<@Nullable Object> copy = new ArrayList<>(items.size());
            for (Object item : items) {
                try {
                    copy.add(copyIn(item));
                } catch (Foreign foreign) {
                    throw foreign.under("[" + copy.size() + "]");
                }
            }
            return copy;
        }
        if (value instanceof Map<?, ?> map) {
            JsObject copy = new JsObject(map.size());
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                String key = String.valueOf(entry.getKey());
                try {
                    copy.put(key, copyIn(entry.getValue()));
                } catch (Foreign foreign) {
                    throw foreign.under("." + key);
                }
            }
            return copy;
        }
        throw new Foreign(value.getClass().getTypeName());
    }

    /** A value of another type, which collects its path on the way out. */
    private static final class Foreign extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private String path = "";

        Foreign(String type) {
            super(type, null, false, false);
        }

        Foreign under(String step) {
            path = step + path;
            return this;
        }
    }
}
