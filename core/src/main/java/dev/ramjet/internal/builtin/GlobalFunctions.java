package dev.ramjet.internal.builtin;

import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Describe;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.JsDate;
import dev.ramjet.internal.value.JsMap;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.JsPromise;
import dev.ramjet.internal.value.JsSet;
import dev.ramjet.internal.value.Thrown;
import dev.ramjet.internal.value.Timers;
import dev.ramjet.internal.value.Undefined;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The functions that belong to no type. */
final class GlobalFunctions {
    static final Table TABLE = new Table("globalThis");

    static {
        TABLE.function("parseInt", 2, args -> NumberType.parseInt(args));
        TABLE.function("parseFloat", 1, args -> NumberType.parseFloat(args));
        TABLE.function("isNaN", 1, args -> Double.isNaN(args.number(0)));
        TABLE.function("isFinite", 1, args -> Double.isFinite(args.number(0)));
        TABLE.function("encodeURIComponent", 1, args -> TextCodecs.encodeUri(args.text(0), ""));
        TABLE.function("encodeURI", 1, args -> TextCodecs.encodeUri(args.text(0), TextCodecs.URI_RESERVED));
        TABLE.function("decodeURIComponent", 1, args -> TextCodecs.decodeUri(args.text(0), ""));
        TABLE.function("decodeURI", 1, args -> TextCodecs.decodeUri(args.text(0), TextCodecs.URI_RESERVED));
        TABLE.function("btoa", 1, args -> TextCodecs.toBase64(args.text(0)));
        TABLE.function("atob", 1, args -> TextCodecs.fromBase64(args.text(0)));
        TABLE.function("structuredClone", 1, args -> deepCopy(args.get(0), new IdentityHashMap<>()));
        TABLE.function("setTimeout", 2, args -> {
            Fn callback = args.function(0);
            return (double) Timers.set(Math.max(1, args.integer(1, 1)), () -> callback.call(args.rest(2)));
        });
        TABLE.function("clearTimeout", 1, args -> {
            Timers.cancel(args.integer(0, 0));
            return Undefined.VALUE;
        });
    }

    private GlobalFunctions() {}

    private static @Nullable Object deepCopy(@Nullable Object value, IdentityHashMap<Object, Object> copies) {
        if (value == null || copies.containsKey(value)) {
            return copies.get(value);
        }
        if (value instanceof List<?> list) {
            List<@Nullable Object> copy = new ArrayList<>(list.size());
            copies.put(value, copy);
            list.forEach(item -> copy.add(deepCopy(item, copies)));
        } else if (value instanceof Map<?, ?> map) {
            JsObject copy = new JsObject(map.size());
            copies.put(value, copy);
            map.forEach((key, item) -> copy.put(Coerce.toText(key), deepCopy(item, copies)));
        } else if (value instanceof JsSet set) {
            JsSet copy = new JsSet();
            copies.put(value, copy);
            set.forEach(item -> copy.add(deepCopy(item, copies)));
        } else if (value instanceof JsMap map) {
            JsMap copy = new JsMap();
            copies.put(value, copy);
            map.walk((key, item) -> key)
                    .forEachRemaining(key -> copy.set(deepCopy(key, copies), deepCopy(map.get(key), copies)));
        } else if (value instanceof JsDate date) {
            copies.put(value, new JsDate(date.time()));
        } else if (value instanceof Fn || value instanceof JsPromise) {
            throw Thrown.typeError(Describe.value(value) + " cannot be cloned");
        }
        return copies.getOrDefault(value, value);
    }
}
