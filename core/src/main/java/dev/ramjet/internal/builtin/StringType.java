package dev.ramjet.internal.builtin;

import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Describe;
import dev.ramjet.internal.value.JsRegex;
import dev.ramjet.internal.value.Properties;
import dev.ramjet.internal.value.Thrown;
import dev.ramjet.internal.value.Undefined;
import dev.ramjet.internal.value.Whitespace;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** {@code String}. Indexes count UTF-16 code units, as in both JavaScript and Java. */
final class StringType {
    static final Table METHODS = new Table("String.prototype");
    static final Table STATICS = new Table("String");

    private static final int MAX_LENGTH = 1 << 29;

    static {
        STATICS.function("fromCharCode", 1, args -> {
            StringBuilder text = new StringBuilder();
            for (int i = 0; i < args.count(); i++) {
                text.append((char) Coerce.toInt32(args.number(i)));
            }
            return text.toString();
        });
        STATICS.function("fromCodePoint", 1, args -> {
            StringBuilder text = new StringBuilder();
            for (int i = 0; i < args.count(); i++) {
                int code = args.integer(i, -1);
                if (code != args.number(i) || !Character.isValidCodePoint(code)) {
                    throw Thrown.rangeError("Invalid code point " + args.text(i));
                }
                text.appendCodePoint(code);
            }
            return text.toString();
        });
        Table.Methods<String> methods = METHODS.methods(self -> {
            if (Coerce.isNil(self)) {
                throw Thrown.expected("a string", self);
            }
            return Coerce.toText(self);
        });
        addSlicing(methods);
        addSearching(methods);
        addRewriting(methods);
    }

    private StringType() {}

    private static void addSlicing(Table.Methods<String> methods) {
        methods.add("at", 1, (self, args) -> {
            int index = args.integer(0, 0);
            return Properties.get(self, index < 0 ? self.length() + index : index);
        });
        methods.add(
                "charAt", 1, (self, args) -> inside(self, args) ? String.valueOf(self.charAt(args.integer(0, 0))) : "");
        methods.add(
                "charCodeAt",
                1,
                (self, args) -> inside(self, args) ? (double) self.charAt(args.integer(0, 0)) : Double.NaN);
        methods.add(
                "codePointAt",
                1,
                (self, args) ->
                        inside(self, args) ? (Object) (double) self.codePointAt(args.integer(0, 0)) : Undefined.VALUE);
        methods.add("slice", 2, (self, args) -> {
            int start = args.relative(0, self.length(), 0);
            return self.substring(start, Math.max(start, args.relative(1, self.length(), self.length())));
        });
        methods.add("substring", 2, (self, args) -> {
            int start = args.clamped(0, self.length(), 0);
            int end = args.clamped(1, self.length(), self.length());
            return self.substring(Math.min(start, end), Math.max(start, end));
        });
        methods.add("substr", 2, (self, args) -> {
            int start = args.relative(0, self.length(), 0);
            return self.substring(start, start + args.clamped(1, self.length() - start, self.length()));
        });
        methods.add("split", 2, (self, args) -> {
            List<@Nullable Object> parts = StringPatterns.split(self, args.get(0));
            int limit = args.integer(1, -1);
            return limit >= 0 && limit < parts.size() ? new ArrayList<>(parts.subList(0, limit)) : parts;
        });
    }

    private static void addSearching(Table.Methods<String> methods) {
        methods.add("indexOf", 1, (self, args) ->
                (double) self.indexOf(args.text(0), args.clamped(1, self.length(), 0)));
        methods.add("lastIndexOf", 1, (self, args) -> (double) self.lastIndexOf(
                args.text(0), Double.isNaN(args.number(1)) ? self.length() : args.clamped(1, self.length(), 0)));
        methods.add("includes", 1, (self, args) -> self.indexOf(needle(args), args.integer(1, 0)) >= 0);
        methods.add("startsWith", 1, (self, args) -> self.startsWith(needle(args), args.clamped(1, self.length(), 0)));
        methods.add(
                "endsWith",
                1,
                (self, args) -> self.substring(0, args.clamped(1, self.length(), self.length()))
                        .endsWith(needle(args)));
        methods.add("match", 1, (self, args) -> StringPatterns.match(self, args.get(0)));
        methods.add("matchAll", 1, (self, args) -> StringPatterns.matchAll(self, global(args.get(0))));
        methods.add("search", 1, (self, args) -> (double) StringPatterns.search(self, args.get(0)));
        methods.add("localeCompare", 1, (self, args) ->
                (double) Integer.signum(Collation.of(args.get(1), args.get(2)).compare(self, args.text(0))));
    }

    private static void addRewriting(Table.Methods<String> methods) {
        methods.add("toUpperCase", 0, (self, args) -> self.toUpperCase(Locale.ROOT));
        methods.add("toLowerCase", 0, (self, args) -> self.toLowerCase(Locale.ROOT));
        methods.add("toLocaleUpperCase", 0, (self, args) -> self.toUpperCase(LocaleOptions.locale(args.get(0))));
        methods.add("toLocaleLowerCase", 0, (self, args) -> self.toLowerCase(LocaleOptions.locale(args.get(0))));
        methods.add("trim", 0, (self, args) -> Whitespace.trim(self));
        for (String name : List.of("trimStart", "trimLeft")) {
            methods.add(name, 0, (self, args) -> Whitespace.trimStart(self));
        }
        for (String name : List.of("trimEnd", "trimRight")) {
            methods.add(name, 0, (self, args) -> Whitespace.trimEnd(self));
        }
        methods.add("padStart", 1, (self, args) -> padding(self, args) + self);
        methods.add("padEnd", 1, (self, args) -> self + padding(self, args));
        methods.add("repeat", 1, (self, args) -> repeat(self, args.integer(0, 0)));
        methods.add("concat", 1, (self, args) -> {
            StringBuilder text = new StringBuilder(self);
            for (int i = 0; i < args.count(); i++) {
                text.append(args.text(i));
            }
            return text.toString();
        });
        methods.add("replace", 2, (self, args) -> StringPatterns.replace(self, args.get(0), args.get(1)));
        methods.add(
                "replaceAll", 2, (self, args) -> StringPatterns.replace(self, global(args.get(0)), args.get(1), true));
        methods.add("normalize", 0, (self, args) -> {
            String form = args.text(0, "NFC");
            if (!List.of("NFC", "NFD", "NFKC", "NFKD").contains(form)) {
                throw Thrown.rangeError("the form must be NFC, NFD, NFKC or NFKD, not " + Describe.value(form));
            }
            return Normalizer.normalize(self, Normalizer.Form.valueOf(form));
        });
    }

    private static boolean inside(String text, Arguments args) {
        int index = args.integer(0, 0);
        return index >= 0 && index < text.length();
    }

    private static String needle(Arguments args) {
        if (args.get(0) instanceof JsRegex regex) {
            throw Thrown.expected("a string", regex);
        }
        return args.text(0);
    }

    private static @Nullable Object global(@Nullable Object pattern) {
        if (pattern instanceof JsRegex regex && !regex.has('g')) {
            throw Thrown.expected("a regular expression with the g flag", regex);
        }
        return pattern;
    }

    private static String padding(String text, Arguments args) {
        int missing = Math.max(0, args.integer(0, 0)) - text.length();
        String filler = args.text(1, " ");
        return missing <= 0 || filler.isEmpty()
                ? ""
                : repeat(filler, (missing - 1) / filler.length() + 1).substring(0, missing);
    }

    private static String repeat(String text, int count) {
        if (count < 0 || (long) count * text.length() > MAX_LENGTH) {
            throw Thrown.rangeError(count < 0 ? "Invalid count value: " + count : "Invalid string length");
        }
        return text.repeat(count);
    }
}
