package dev.ramjet.internal.cli.host;

import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.NumberText;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Converts a pipeline's values to a Java method's parameter types. No conversion changes a value, but to float. */
final class JavaArguments {
    static final long IMPOSSIBLE = Integer.MAX_VALUE;

    /** The types that can take a number, the best first. Long comes before Integer, whose arithmetic wraps sooner. */
    private static final List<Class<?>> NUMBER_TYPES = List.of(
            Long.class,
            Integer.class,
            Double.class,
            BigInteger.class,
            BigDecimal.class,
            Short.class,
            Byte.class,
            Float.class);

    private static final int LOOSE = NUMBER_TYPES.size();

    private JavaArguments() {}

    /** How poor a match the value is for the type. */
    static long cost(@Nullable Object value, Type type) {
        Class<?> raw = erased(type);
        Class<?> boxed = boxed(raw);
        if (value == null || Coerce.isNil(value)) return raw.isPrimitive() ? IMPOSSIBLE : LOOSE;
        if (value instanceof Number number && NUMBER_TYPES.contains(boxed)) {
            return number(number, boxed) == null ? IMPOSSIBLE : NUMBER_TYPES.indexOf(boxed);
        }
        if (value instanceof String text && (boxed == Character.class || raw == byte[].class || raw.isEnum())) {
            return text(text, boxed) == null ? IMPOSSIBLE : 2L * LOOSE;
        }
        if (value instanceof List<?> items && takesList(raw)) return worstCost(items, itemType(type, 0));
        if (value instanceof Map<?, ?> map && raw == Map.class) return worstCost(map.values(), itemType(type, 1));
        return boxed == value.getClass() ? 0 : boxed.isInstance(value) ? LOOSE : IMPOSSIBLE;
    }

    private static long worstCost(Iterable<?> items, Type type) {
        long worst = 0;
        for (Object item : items) {
            worst = Math.max(worst, cost(item, type));
        }
        return worst;
    }

    /** The value as the type, for which its {@link #cost} is not impossible. */
    static @Nullable Object convert(@Nullable Object value, Type type) {
        Class<?> raw = erased(type);
        if (Coerce.isNil(value)) return null;
        if (value instanceof Number number) {
            if (NUMBER_TYPES.contains(boxed(raw))) return number(number, boxed(raw));
            Object whole = number(number, Long.class);
            return whole == null ? number : whole;
        }
        if (value instanceof String text) return raw.isInstance(text) ? text : text(text, boxed(raw));
        if (value instanceof Map<?, ?> map && raw == Map.class) {
            Map<Object, @Nullable Object> converted = new LinkedHashMap<>();
            map.forEach((key, item) -> converted.put(key, convert(item, itemType(type, 1))));
            return converted;
        }
        return value instanceof List<?> items && takesList(raw) ? list(items, type) : value;
    }

    private static Object list(List<?> items, Type type) {
        List<@Nullable Object> converted = new ArrayList<>();
        items.forEach(item -> converted.add(convert(item, itemType(type, 0))));
        Class<?> raw = erased(type);
        if (!raw.isArray()) return raw == Set.class ? new LinkedHashSet<>(converted) : converted;
        Object array = Array.newInstance(raw.getComponentType(), converted.size());
        for (int i = 0; i < converted.size(); i++) {
            Array.set(array, i, converted.get(i));
        }
        return array;
    }

    private static boolean takesList(Class<?> raw) {
        return raw.isArray() || raw == Set.class || (raw != Object.class && raw.isAssignableFrom(ArrayList.class));
    }

    private static @Nullable Object number(Number number, Class<?> type) {
        if (type == Double.class) return number.doubleValue();
        if (type == Float.class) return number.floatValue();
        if (!Double.isFinite(number.doubleValue())) return null;
        BigDecimal exact = new BigDecimal(NumberText.of(number));
        try {
            if (type == Long.class) return exact.longValueExact();
            if (type == Integer.class) return exact.intValueExact();
            if (type == Short.class) return exact.shortValueExact();
            if (type == Byte.class) return exact.byteValueExact();
            return type == BigInteger.class ? exact.toBigIntegerExact() : exact;
        } catch (ArithmeticException doesNotFit) {
            return null;
        }
    }

    private static @Nullable Object text(String text, Class<?> type) {
        if (type == byte[].class) return text.getBytes(StandardCharsets.UTF_8);
        if (type == Character.class) return text.length() == 1 ? text.charAt(0) : null;
        for (Object constant : type.getEnumConstants()) {
            if (((Enum<?>) constant).name().equals(text)) return constant;
        }
        return null;
    }

    private static Class<?> boxed(Class<?> type) {
        return MethodType.methodType(type).wrap().returnType();
    }

    private static Type itemType(Type type, int position) {
        if (type instanceof ParameterizedType generic) return generic.getActualTypeArguments()[position];
        if (type instanceof GenericArrayType array) return array.getGenericComponentType();
        return type instanceof Class<?> raw && raw.isArray() ? raw.getComponentType() : Object.class;
    }

    private static Class<?> erased(Type type) {
        if (type instanceof ParameterizedType generic) return erased(generic.getRawType());
        if (type instanceof GenericArrayType array) {
            return erased(array.getGenericComponentType()).arrayType();
        }
        if (type instanceof WildcardType wildcard) return erased(wildcard.getUpperBounds()[0]);
        if (type instanceof TypeVariable<?> variable) return erased(variable.getBounds()[0]);
        return (Class<?>) type;
    }
}
