package dev.ramjet.internal.builtin;

import dev.ramjet.internal.syntax.Spelling;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Describe;
import dev.ramjet.internal.value.Properties;
import dev.ramjet.internal.value.Thrown;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The options of a locale-aware function. One that would be ignored is an error, since the result would be wrong. */
final class LocaleOptions {
    private final Map<?, ?> given;

    LocaleOptions(@Nullable Object options, Set<String> supported) {
        this.given = options instanceof Map<?, ?> map ? map : Map.of();
        for (Object key : given.keySet()) {
            String name = Coerce.toText(key);
            if (!supported.contains(name) && has(name)) {
                throw Thrown.rangeError("the option '" + name + "' is not supported" + Spelling.hint(name, supported));
            }
        }
    }

    /** The locale of a language tag or a list of them. The default is US English on every machine. */
    static Locale locale(@Nullable Object tags) {
        Object tag = tags instanceof List<?> ? Properties.get(tags, 0) : tags;
        return Coerce.isNil(tag) || "default".equals(tag) ? Locale.US : Locale.forLanguageTag(Coerce.toText(tag));
    }

    boolean has(String name) {
        return !Coerce.isNil(given.get(name));
    }

    boolean flag(String name, boolean absent) {
        return has(name) ? Coerce.truthy(given.get(name)) : absent;
    }

    int digits(String name, int absent) {
        int digits = has(name) ? Coerce.toInteger(given.get(name)) : absent;
        if (digits < 0 || digits > 100) {
            throw invalid(name);
        }
        return digits;
    }

    String text(String name) {
        return has(name) ? Coerce.toText(given.get(name)) : "";
    }

    /** The option's value, which must be one of some, or the empty string. */
    String choice(String name, String... allowed) {
        if (has(name) && !Arrays.asList(allowed).contains(text(name))) {
            throw invalid(name);
        }
        return text(name);
    }

    Thrown invalid(String name) {
        return Thrown.rangeError(
                "the option '" + name + "' cannot be " + (has(name) ? Describe.value(given.get(name)) : "missing"));
    }
}
