package dev.ramjet.internal.syntax.ls;

import dev.ramjet.internal.syntax.Span;
import java.util.Set;

/**
 * A word of LiveScript, where the white space around it carries meaning.
 *
 * @param text a name in camel case, a symbol, a keyword, or a string's contents
 * @param spaced whether white space comes before it
 * @param indent its line's indentation if it is the first on that line, and otherwise -1
 */
record Token(Kind kind, String text, Span span, boolean spaced, int indent) {
    enum Kind {
        NAME,
        /** Punctuation, an operator or a keyword. A string with substitutions stands between a pair of {@code "}. */
        SYMBOL,
        NUMBER,
        STRING,
        REGEX
    }

    boolean is(String symbol) {
        return kind == Kind.SYMBOL && text.equals(symbol);
    }

    /** Whether this is a name that acts as a keyword in some places, such as {@code to} or {@code own}. */
    boolean isWord(String word) {
        return kind == Kind.NAME && text.equals(word);
    }

    boolean isIn(Set<String> symbols) {
        return kind == Kind.SYMBOL && symbols.contains(text);
    }

    boolean startsLine() {
        return indent >= 0;
    }

    boolean closes() {
        return is(")") || is("]") || is("}");
    }

    static Set<String> set(String symbols) {
        return Set.of(symbols.split(" "));
    }
}
