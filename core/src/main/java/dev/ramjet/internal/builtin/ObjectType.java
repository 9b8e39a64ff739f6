package dev.ramjet.internal.builtin;

import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.JsMap;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.Operators;
import dev.ramjet.internal.value.Properties;
import dev.ramjet.internal.value.Thrown;
import dev.ramjet.internal.value.Undefined;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** {@code Object}. */
final class ObjectType {
    static final Table METHODS = new Table("Object.prototype");
    static final Table STATICS = new Table("Object");

    static {
        CommonMethods.TABLE.forEach((name, method) -> METHODS.constant(name, Objects.requireNonNull(method)));
        METHODS.constant("toString", Fn.method("toString", 0, (self, args) -> "[object " + Coerce.tag(self) + "]"));

        STATICS.function("keys", 1, args -> Properties.keys(object(args)));
        STATICS.function("getOwnPropertyNames", 1, args -> Properties.keys(object(args)));
        STATICS.function("values", 1, args -> list(object(args), (key, value) -> value));
        STATICS.function("entries", 1, args -> list(object(args), ArrayType::pair));
        STATICS.function("fromEntries", 1, args -> {
            JsObject object = new JsObject();
            forEachEntry(args.get(0), (key, value) -> object.put(Coerce.toText(key), value));
            return object;
        });
        STATICS.function("assign", 2, args -> {
            Object target = object(args);
            for (Object source : args.rest(1)) {
                for (String key : Properties.keys(source)) {
                    Properties.set(target, key, Properties.get(source, key));
                }
            }
            return target;
        });
        STATICS.function("groupBy", 2, args -> {
            JsObject groups = new JsObject();
            Fn key = args.function(1);
            JsMap byText = CollectionTypes.group(args.get(0), (item, index) -> Coerce.toText(key.call2(item, index)));
            forEachEntry(byText, (name, items) -> groups.put(Coerce.toText(name), items));
            return groups;
        });
        STATICS.function("hasOwn", 2, args -> Properties.hasOwn(object(args), args.get(1)));
        STATICS.function("is", 2, args -> Operators.sameValue(args.get(0), args.get(1)));
        STATICS.function("freeze", 1, args -> {
            if (args.get(0) instanceof JsObject object) {
                object.freeze();
            }
            return args.get(0);
        });
        STATICS.function(
                "isFrozen",
                1,
                args -> args.get(0) instanceof JsObject object ? object.isFrozen() : Coerce.isPrimitive(args.get(0)));
        STATICS.function("create", 2, ObjectType::create);
        STATICS.function("getPrototypeOf", 1, args -> {
            Object value = object(args);
            if (value instanceof JsObject object && object.prototype() != null) {
                return Members.isBare(object) ? null : object.prototype();
            }
            return Kind.of(value).prototype();
        });
    }

    private ObjectType() {}

    /** Walks pairs of key and value. */
    static void forEachEntry(@Nullable Object pairs, BiConsumer<@Nullable Object, @Nullable Object> action) {
        for (Object pair : Coerce.toIterable(pairs)) {
            if (Coerce.isPrimitive(pair)) {
                throw Thrown.expected("a [key, value] pair", pair);
            }
            action.accept(Properties.get(pair, 0.0), Properties.get(pair, 1.0));
        }
    }

    private static Object object(Arguments args) {
        Object value = args.get(0);
        if (value == null || value == Undefined.VALUE) {
            throw Thrown.expected("an object", value);
        }
        return value;
    }

    private static List<@Nullable Object> list(Object source, Fn.Body2 view) {
        List<@Nullable Object> items = new ArrayList<>();
        for (String key : Properties.keys(source)) {
            items.add(view.call(key, Properties.get(source, key)));
        }
        return items;
    }

    private static JsObject create(Arguments args) {
        if (args.has(1)) {
            throw Thrown.typeError("property descriptors are not supported");
        }
        JsObject object = new JsObject();
        if (args.get(0) instanceof JsObject prototype) {
            object.setPrototype(prototype);
        } else if (args.get(0) == null) {
            object.setPrototype(Members.NO_PROTOTYPE);
        } else if (args.get(0) != METHODS) {
            throw Thrown.expected("an object or null", args.get(0));
        }
        return object;
    }
}
