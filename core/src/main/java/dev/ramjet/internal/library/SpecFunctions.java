package dev.ramjet.internal.library;

import static dev.ramjet.internal.library.Entry.entry;

import dev.ramjet.internal.collection.Dictionaries;
import dev.ramjet.internal.collection.Mappings;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.JsObject;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tests and builds objects by an object of functions. */
final class SpecFunctions {
    static final String NAMES = "where whereAny whereEq applySpec L.applySpec L.compactSpec L.mergeSpec";

    private SpecFunctions() {}

    static Entry define(String name) {
        return switch (name) {
            case "where" ->
                entry("({key: test}, object) → boolean")
                        .doc("Whether each property passes the test of its key.")
                        .example("where({delay: lt(15), to: startsWith('V')}, {delay: 40, to: 'VIE'})", "true")
                        .composition("(tests, object) => all(key => tests[key](object[key]), keys(tests))");
            case "whereAny" ->
                entry("({key: test}, object) → boolean")
                        .doc("Whether some property passes the test of its key.")
                        .example("whereAny({from: isNil, to: isNil}, {from: 'OSL'})", "true")
                        .composition("(tests, object) => any(key => tests[key](object[key]), keys(tests))");
            case "whereEq" ->
                entry("(object, object) → boolean")
                        .doc("Whether the second object has the first one's values.")
                        .example("whereEq({to: 'VIE'}, {from: 'OSL', to: 'VIE'})", "true")
                        .composition("(wanted, object) => all(key => equals(wanted[key], object[key]), keys(wanted))");
            case "applySpec" ->
                entry("({key: function}) → function")
                        .doc("Builds an object of the spec's shape from what its functions give.")
                        .example("applySpec({n: length, ends: [head, last]})([4, 5, 6])", "{n: 3, ends: [4, 6]}")
                        .combinator()
                        .body(spec -> builder(spec, false));
            case "L.applySpec" ->
                entry("({key: function or a}) → function")
                        .doc("As applySpec, but strings, numbers and booleans stand for themselves.")
                        .example("L.applySpec({unit: 'km', total: sum})([4, 5])", "{unit: 'km', total: 9}")
                        .combinator()
                        .body(spec -> builder(spec, true));
            case "L.compactSpec" ->
                entry("({key: function}, a) → object")
                        .doc("As applySpec without nil or empty results; undefined if none is left.")
                        .example("compactSpec({first: head, rest: tail}, [4])", "{first: 4}")
                        .composition(
                                "(spec, x) => when(isEmpty, always(undefined), L.rejectNilOrEmpty(applySpec(spec)(x)))");
            case "L.mergeSpec" ->
                entry("({key: function or a}, object) → object")
                        .doc("Merges deeply into an object what L.applySpec builds from it.")
                        .example("mergeSpec({area: r => r.w * r.h}, {w: 2, h: 3})", "{w: 2, h: 3, area: 6}")
                        .composition("(spec, object) => mergeDeepRight(object, L.applySpec(spec)(object))");
            default -> throw Entry.undefined(name);
        };
    }

    private static Fn builder(@Nullable Object spec, boolean literals) {
        JsObject fields = Operands.object(spec);
        List<String> keys = new ArrayList<>(fields.keySet());
        List<Fn> parts = Mappings.map(part -> partBuilder(part, literals), fields.values());
        return Curried.of(ArgumentFunctions.longest(parts), (self, arguments) -> {
            List<@Nullable Object> values = Mappings.map(part -> part.call(arguments), parts);
            return spec instanceof List<?> ? values : Dictionaries.zip(keys, values, new JsObject(keys.size()));
        });
    }

    private static Fn partBuilder(@Nullable Object part, boolean literals) {
        if (part instanceof Fn given) return given;
        boolean literal = literals && part != null && Coerce.isPrimitive(part);
        return literal ? Fn.variadic("", 0, arguments -> part) : builder(part, literals);
    }
}
