package dev.ramjet.internal.plan;

import dev.ramjet.internal.library.Curried;
import dev.ramjet.internal.library.Definition;
import dev.ramjet.internal.library.Library;
import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.Keys;
import dev.ramjet.internal.value.Origin;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What is known of a value before any data is read, whether it exists already or is an expression in a function. */
sealed interface Term {
    enum Unknown implements Term {
        VALUE
    }

    record Constant(@Nullable Object value) implements Term {}

    /** A library function and its arguments so far, of which none is the placeholder. */
    record Applied(String name, List<Term> arguments) implements Term {
        /** How many arguments the function itself waits for; 0 for one that takes any number. */
        int arity() {
            return Library.find(name).map(Definition::arity).orElse(0);
        }

        Term argument(int index) {
            return arguments.get(index);
        }
    }

    /** A function with its first parameters already given. */
    record Lambda(Expr.Lambda code, Names names, List<Term> given) implements Term {}

    record Items(List<Term> items) implements Term {}

    record Entries(Map<String, Term> entries) implements Term {}

    static Term of(@Nullable Object value) {
        Origin origin = value instanceof Origin.Known known ? known.origin() : null;
        if (origin instanceof Origin.Written written) {
            return new Lambda(written.lambda(), Names.of(written), List.of());
        }
        if (!(origin instanceof Origin.Applied applied)) return new Constant(value);
        List<Term> arguments = new ArrayList<>();
        for (Object argument : applied.arguments()) arguments.add(of(argument));
        return applied(applied.name(), arguments);
    }

    static Term applied(String name, List<Term> arguments) {
        for (Term argument : arguments) {
            if (argument instanceof Constant constant && constant.value() == Curried.PLACEHOLDER) return Unknown.VALUE;
        }
        return new Applied(name, arguments);
    }

    /** The property that this names, or null if it is unknown or counts from the end. */
    default @Nullable String asKey() {
        if (!(this instanceof Constant constant)) return null;
        if (constant.value() instanceof String text) return text;
        int index = Keys.index(constant.value());
        return index < 0 ? null : Integer.toString(index);
    }

    /** The items, if this is a known list. */
    default @Nullable List<Term> asItems() {
        if (this instanceof Items known) return known.items();
        if (!(this instanceof Constant constant && constant.value() instanceof List<?> list)) return null;
        List<Term> items = new ArrayList<>();
        for (Object item : list) items.add(of(item));
        return items;
    }

    /** The properties, if this is a known plain object. */
    default @Nullable Map<String, Term> asEntries() {
        if (this instanceof Entries known) return known.entries();
        if (!(this instanceof Constant constant && constant.value() instanceof JsObject object)) return null;
        if (object.prototype() != null) return null;
        Map<String, Term> entries = new LinkedHashMap<>();
        object.forEach((key, value) -> entries.put(key, of(value)));
        return entries;
    }
}
