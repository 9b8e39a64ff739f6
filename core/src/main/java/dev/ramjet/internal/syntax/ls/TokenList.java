package dev.ramjet.internal.syntax.ls;

import dev.ramjet.internal.syntax.Source;
import dev.ramjet.internal.syntax.SourceException;
import dev.ramjet.internal.syntax.Span;
import dev.ramjet.internal.syntax.SyntaxLimits;
import dev.ramjet.internal.syntax.ls.Token.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Collects tokens, noting the white space before each and pairing brackets. */
final class TokenList {
    private final Source source;
    private final List<Token> tokens = new ArrayList<>();
    private final Map<Integer, Integer> closers = new HashMap<>();
    private final Deque<Integer> open = new ArrayDeque<>();
    private boolean spaced;
    private int indent = -1;

    TokenList(Source source) {
        this.source = source;
    }

    void space() {
        spaced = true;
    }

    void line(int indentation) {
        spaced = true;
        indent = indentation;
    }

    boolean isSpaced() {
        return spaced;
    }

    boolean atLineStart() {
        return indent >= 0;
    }

    Token last() {
        return tokens.get(tokens.size() - 1);
    }

    /** How many brackets are open. */
    int depth() {
        return open.size();
    }

    void add(Kind kind, String text, int start, int end) {
        tokens.add(new Token(kind, text, new Span(source, start, end), spaced, indent));
        spaced = false;
        indent = -1;
    }

    /** Joins a word to the last token, as in {@code not in}. */
    void extendLast(String text, int end) {
        Token last = tokens.remove(tokens.size() - 1);
        tokens.add(
                new Token(Kind.SYMBOL, text, new Span(source, last.span().start(), end), last.spaced(), last.indent()));
        spaced = false;
    }

    void open(String bracket, int start, int end) {
        if (open.size() > SyntaxLimits.DEPTH) throw SyntaxLimits.tooDeep(new Span(source, start, end));
        open.push(tokens.size());
        add(Kind.SYMBOL, bracket, start, end);
    }

    /** Closes a bracket that the text wrote. The outermost pair, which stands for the text itself, is not one. */
    void closeWritten(char bracket, int at) {
        Span span = new Span(source, at, at + 1);
        if (open.size() == 1) throw new SourceException(span, "this '" + bracket + "' closes nothing");
        Token opener = tokens.get(open.element());
        char expected = opener.span().text().equals("#{") ? '}' : ")]}".charAt("([{".indexOf(opener.text()));
        if (expected != bracket) {
            throw new SourceException(span, "expected '" + expected + "' but found '" + bracket + "'");
        }
        close(opener.is("(") ? ")" : String.valueOf(bracket), at, at + 1);
    }

    void close(String bracket, int start, int end) {
        closers.put(open.pop(), tokens.size());
        add(Kind.SYMBOL, bracket, start, end);
    }

    SourceException unclosed() {
        Span opener = tokens.get(open.element()).span();
        return new SourceException(opener, "this '" + opener.text() + "' is never closed");
    }

    Tokens finish() {
        if (open.size() > 1) throw unclosed();
        int end = last().span().end();
        close(")", end, end);
        return new Tokens(tokens, closers);
    }
}
