package dev.ramjet.internal.processor.functions;

import com.palantir.javapoet.TypeName;
import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.value.Indexed;
import dev.ramjet.internal.processor.value.Staging;
import dev.ramjet.internal.processor.value.Value;
import dev.ramjet.runtime.Text;
import java.util.List;
import java.util.Locale;
import javax.lang.model.type.TypeMirror;

/** String functions and methods. Java's serve where they agree with JavaScript's, and the evaluator does the rest. */
final class Strings {
    private Strings() {}

    static void define(Definitions d) {
        d.code("toLower", c -> changeCase(c, "toLowerCase"));
        d.code("toUpper", c -> changeCase(c, "toUpperCase"));
        d.code("trim", c -> new Value.Scalar(c.s().pure(Code.STRING, "$T.trim($L)", Text.class, c.text(0))));
        d.code("split", c -> split(c, c.value(0), c.text(1)));
        d.code("test", c -> Scripts.call(c, Scripts.Result.TEST, "test"));
        d.code("match", c -> Scripts.call(c, Scripts.Result.TEXTS, "match"));
        d.code("replace", c -> Scripts.call(c, Scripts.Result.TEXT, "replace"));
        d.code("toString", c -> Scripts.call(c, Scripts.Result.TEXT, "toString"));
        d.code("JSON.stringify", 1, c -> Scripts.call(c, Scripts.Result.TEXT, "JSON.stringify"));
        d.code(
                "ascendNatural",
                c -> Scripts.call(
                        new Call(
                                c.s(),
                                c.library(),
                                List.of(
                                        c.value(0),
                                        c.function(1).call(c.value(2)),
                                        c.function(1).call(c.value(3)))),
                        Scripts.Result.NUMBER,
                        "(locale, a, b) => ascendNatural(locale, identity, a, b)"));
        d.code("String", 1, c -> new Value.Scalar(c.scalars().text(c.value(0))));
        d.source(
                "startsWith",
                "(prefix, list) => typeof list === 'string' ? list.startsWith($text(prefix)) : equals(take(prefix.length, list), prefix)");
        d.source("String#toLowerCase", "text => toLower(text)");
        d.source("String#toUpperCase", "text => toUpper(text)");
        d.source("String#trim", "text => trim(text)");
        d.source("String#toString", "text => text");
        d.source("String#slice", "(text, from = 0, to) => slice(from, to, text)");
        d.source("String#charAt", "(text, at = 0) => text[at] ?? ''");
        d.source("String#at", "(text, at) => text[at < 0 ? text.length + at : at]");
        d.source("String#concat", "(text, ...more) => reduce((a, b) => a + b, text, more)");
        d.source(
                "String#match",
                "(text, pattern) => { const found = match(pattern, text); return isEmpty(found) ? null : found; }");
        d.source("RegExp#test", "(pattern, text) => test(pattern, String(text))");
        d.code(
                "String#split",
                2,
                c -> c.arguments().size() == 2
                        ? split(c, c.value(1), c.text(0))
                        : Scripts.method(c, Scripts.Result.TEXTS, "split"));
        search(d, "startsWith", "startsWith", Code.BOOLEAN);
        search(d, "endsWith", "endsWith", Code.BOOLEAN);
        search(d, "includes", "contains", Code.BOOLEAN);
        search(d, "indexOf", "indexOf", Code.INT);
        search(d, "lastIndexOf", "lastIndexOf", Code.INT);
        for (String name : List.of(
                "replace",
                "replaceAll",
                "padStart",
                "padEnd",
                "repeat",
                "substring",
                "substr",
                "trimStart",
                "trimEnd",
                "normalize")) {
            d.code("String#" + name, 1, c -> Scripts.method(c, Scripts.Result.TEXT, name));
        }
        for (String name : List.of("localeCompare", "search", "charCodeAt")) {
            d.code("String#" + name, 1, c -> Scripts.method(c, Scripts.Result.NUMBER, name));
        }
        for (String name : List.of("toFixed", "toPrecision", "toExponential", "toString", "toLocaleString")) {
            d.code("Number#" + name, 1, c -> Scripts.method(c, Scripts.Result.TEXT, name));
        }
        d.source("Boolean#toString", "truth => String(truth)");
    }

    private static Value changeCase(Call c, String method) {
        if (c.value(0).constant() instanceof String text) {
            return Value.of(
                    method.equals("toLowerCase") ? text.toLowerCase(Locale.ROOT) : text.toUpperCase(Locale.ROOT));
        }
        return new Value.Scalar(c.s().pure(Code.STRING, "$L.$L($T.ROOT)", c.text(0), method, Locale.class));
    }

    private static Value split(Call c, Value separator, Code text) {
        Staging s = c.s();
        if (separator instanceof Value.Regex) {
            return Scripts.call(
                    new Call(s, c.library(), List.of(separator, new Value.Scalar(text))),
                    Scripts.Result.TEXTS,
                    "split");
        }
        if (new Value.Scalar(text).constant() instanceof String known && separator.constant() instanceof String at) {
            return new Value.Tuple(
                    Text.split(known, at).stream().<Value>map(Value::of).toList());
        }
        TypeMirror type = s.types().of(List.class, s.types().of(String.class));
        Code parts = s.pure(
                s.types().name(type),
                "$T.split($L, $L)",
                Text.class,
                text,
                c.scalars().text(separator));
        return new Indexed(
                s,
                s.pure(Code.INT, "$L.size()", parts),
                i -> new Value.Scalar(s.pure(Code.STRING, "$L.get($L)", parts, i)));
    }

    private static void search(Definitions d, String name, String javaName, TypeName type) {
        d.code("String#" + name, 2, c -> {
            if (c.arguments().size() != 2) {
                return Scripts.method(c, type.equals(Code.INT) ? Scripts.Result.NUMBER : Scripts.Result.TEST, name);
            }
            Code found = c.s().pure(
                            type, "$L.$L($L)", c.text(0), javaName, c.scalars().text(c.value(1)));
            return new Value.Scalar(type.equals(Code.INT) ? c.s().cast(Code.LONG, found) : found);
        });
    }
}
