package dev.ramjet.internal.library;

import static dev.ramjet.internal.library.Entry.entry;

import dev.ramjet.internal.builtin.Members;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.Properties;
import dev.ramjet.internal.value.Undefined;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells what kind of value something is, and whether it holds anything. */
final class TypeFunctions {
    static final String NAMES = "type is isNil isNotNil L.isNotNil empty isEmpty isNotEmpty L.isNotEmpty L.isNilOrEmpty"
            + " L.isNotNilOrEmpty toString";

    private TypeFunctions() {}

    static Entry define(String name) {
        return switch (name) {
            case "type" ->
                entry("(a) → string")
                        .doc("The kind of value: 'Array', 'Object', 'Null', 'Number' and so on.")
                        .example("map(type, [[], null, /x/])", "['Array', 'Null', 'RegExp']")
                        .body(Coerce::tag);
            case "is" ->
                entry("(type, a) → boolean")
                        .doc("Whether the value is an instance of a constructor. Primitives count.")
                        .example("filter(is(String), [1, 'a'])", "['a']")
                        .body((kind, value) -> Members.isInstance(Fn.from(kind), value));
            case "isNil" ->
                entry("(a) → boolean")
                        .doc("Whether it is null or undefined.")
                        .example("map(isNil, [undefined, 0])", "[true, false]")
                        .composition("x => x == null");
            case "isNotNil" ->
                entry("(a) → boolean")
                        .doc("Whether it is neither null nor undefined.")
                        .example("filter(isNotNil, [0, null])", "[0]")
                        .composition("x => x != null");
            case "L.isNotNil" ->
                entry("(a) → boolean")
                        .doc("The same as isNotNil.")
                        .example("L.isNotNil(false)", "true")
                        .composition("x => isNotNil(x)");
            case "empty" ->
                entry("(a) → a")
                        .doc("The empty list, string or object of the value's kind; else undefined.")
                        .example("map(empty, ['text', [1]])", "['', []]")
                        .body(TypeFunctions::empty);
            case "isEmpty" ->
                entry("(a) → boolean")
                        .doc("Whether it is [], '' or {}. Null is not empty.")
                        .example("map(isEmpty, [{}, null])", "[true, false]")
                        .body(value -> !Coerce.isNil(value) && Equality.equal(value, empty(value)));
            case "isNotEmpty" ->
                entry("(a) → boolean")
                        .doc("Whether it is anything but [], '' and {}.")
                        .example("isNotEmpty(' ')", "true")
                        .composition("x => !isEmpty(x)");
            case "L.isNotEmpty" ->
                entry("(a) → boolean")
                        .doc("The same as isNotEmpty.")
                        .example("L.isNotEmpty([])", "false")
                        .composition("x => isNotEmpty(x)");
            case "L.isNilOrEmpty" ->
                entry("(a) → boolean")
                        .doc("Whether it is null, undefined or empty.")
                        .example("map(isNilOrEmpty, [null, '', 0])", "[true, true, false]")
                        .composition("x => isNil(x) || isEmpty(x)");
            case "L.isNotNilOrEmpty" ->
                entry("(a) → boolean")
                        .doc("Whether it is none of null, undefined and empty.")
                        .example("filter(isNotNilOrEmpty, [null, '', 0])", "[0]")
                        .composition("x => !L.isNilOrEmpty(x)");
            case "toString" ->
                entry("(a) → string")
                        .doc("The value as JavaScript source, with keys sorted.")
                        .example("toString({to: 'VIE', at: [1, -0]})", "'{\"at\": [1, -0], \"to\": \"VIE\"}'")
                        .body(Printing::of);
            default -> throw Entry.undefined(name);
        };
    }

    private static @Nullable Object empty(@Nullable Object value) {
        if (value instanceof String) return "";
        if (value instanceof List<?>) return new ArrayList<>();
        if (!(value instanceof Map<?, ?>)) return Undefined.VALUE;
        for (String name : List.of("fantasy-land/empty", "empty")) {
            for (Object owner : Arrays.asList(value, Properties.get(value, "constructor"))) {
                Fn method = Operands.method(owner, name);
                if (method != null) return method.apply(owner, Fn.NO_ARGUMENTS);
            }
        }
        return new JsObject();
    }
}
