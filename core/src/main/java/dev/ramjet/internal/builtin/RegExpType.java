package dev.ramjet.internal.builtin;

import dev.ramjet.internal.value.JsRegex;

/** {@code RegExp}. */
final class RegExpType {
    static final Table METHODS = new Table("RegExp.prototype");

    static {
        Table.Methods<JsRegex> methods = METHODS.methods(JsRegex.class, "a regular expression");
        methods.add("test", 1, (self, args) -> StringPatterns.advance(self, args.text(0)) != null);
        methods.add("exec", 1, (self, args) -> StringPatterns.exec(self, args.text(0)));
    }

    private RegExpType() {}

    static JsRegex construct(Arguments args) {
        if (args.get(0) instanceof JsRegex regex) {
            return new JsRegex(regex.source(), args.text(1, regex.flags()));
        }
        return new JsRegex(escapeDelimiters(args.text(0, "")), args.text(1, ""));
    }

    /** The pattern as it would be written between slashes. */
    private static String escapeDelimiters(String pattern) {
        StringBuilder source = new StringBuilder();
        boolean inClass = false;
        boolean escaped = false;
        for (int i = 0; i < pattern.length(); i++) {
            char c = pattern.charAt(i);
            if (!escaped && (c == '\n' || (c == '/' && !inClass))) {
                source.append('\\');
            }
            source.append(c == '\n' ? 'n' : c);
            if (!escaped && (c == '[' || c == ']')) {
                inClass = c == '[';
            }
            escaped = !escaped && c == '\\';
        }
        return source.toString();
    }
}
