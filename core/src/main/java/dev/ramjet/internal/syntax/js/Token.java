package dev.ramjet.internal.syntax.js;

import dev.ramjet.internal.syntax.Span;

/**
 * A word of JavaScript.
 *
 * @param text the name or symbol, or the contents of a string or of a template's part with escapes resolved
 * @param startsLine whether a line break comes before it, which may stand for a semicolon
 */
record Token(Kind kind, String text, Span span, boolean startsLine) {
    enum Kind {
        /** A name or a reserved word. */
        WORD,
        SYMBOL,
        NUMBER,
        STRING,
        REGEX,
        /** A template's text up to a substitution. */
        TEMPLATE_PART,
        /** A template's text up to its closing backtick. */
        TEMPLATE_END,
        END
    }

    /** Whether this is the given word or symbol. */
    boolean is(String expected) {
        return (kind == Kind.SYMBOL || kind == Kind.WORD) && text.equals(expected);
    }

    boolean opensTemplate() {
        return (kind == Kind.TEMPLATE_PART || kind == Kind.TEMPLATE_END)
                && span.source().text().charAt(span.start()) == '`';
    }
}
