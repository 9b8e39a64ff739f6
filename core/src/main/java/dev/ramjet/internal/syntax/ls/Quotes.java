package dev.ramjet.internal.syntax.ls;

import dev.ramjet.internal.syntax.Characters;
import dev.ramjet.internal.syntax.Source;
import dev.ramjet.internal.syntax.SourceException;
import dev.ramjet.internal.syntax.Span;
import dev.ramjet.internal.syntax.ls.Token.Kind;

/** Reads the ways of quoting text. Each method takes the index of the opening mark and returns that of the end. */
final class Quotes {
    private final Source source;
    private final String text;
    private final TokenList tokens;
    private final Lexer lexer;

    Quotes(Source source, TokenList tokens, Lexer lexer) {
        this.source = source;
        this.text = source.text();
        this.tokens = tokens;
        this.lexer = lexer;
    }

    static boolean isBlank(char c) {
        return Characters.isSpace(c) || Characters.isLineEnd(c);
    }

    /** A string in single, double or tripled quotes. Only tripled ones keep their line breaks. */
    int string(int start) {
        String quote = text.substring(start, start + 1);
        boolean tripled = text.startsWith(quote.repeat(3), start);
        String mark = tripled ? quote.repeat(3) : quote;
        int margin = tripled ? margin(start + 3, text.indexOf(mark, start + 3)) : Integer.MAX_VALUE;
        int at = start + mark.length();
        StringBuilder value = new StringBuilder();
        boolean plain = true;
        while (!text.startsWith(mark, at)) {
            if (at >= text.length()) throw neverClosed(start, mark, "string");
            char c = text.charAt(at);
            if (c == '\\') {
                boolean joinsLines = at + 1 < text.length() && Characters.isLineEnd(text.charAt(at + 1));
                at = Characters.unescape(source, at, value);
                if (joinsLines) at += Math.min(indentAt(at), margin);
            } else if (c == '\n' || c == '\r') {
                int line = at + (text.startsWith("\r\n", at) ? 2 : 1);
                int indent = indentAt(line);
                boolean edge = at == start + 3 || text.startsWith(mark, line + indent);
                if (tripled && !edge) value.append('\n');
                at = line + (text.startsWith(mark, line + indent) ? indent : Math.min(indent, margin));
            } else if (quote.equals("\"") && substitutesAt(at)) {
                if (plain) tokens.open("\"", start, start + 1);
                plain = false;
                at = substitution(at, value);
            } else {
                value.append(text.charAt(at++));
            }
        }
        int end = at + mark.length();
        tokens.add(Kind.STRING, value.toString(), plain ? start : at, end);
        if (!plain) tokens.close("\"", at, end);
        return end;
    }

    /** A string such as {@code \name}, which runs up to white space, a separator or a closing bracket. */
    int backslashed(int start) {
        if (start + 1 == text.length()) throw Characters.stray(source, start);
        int end = start + 2;
        while (end < text.length() && !isBlank(text.charAt(end)) && ",;)]}".indexOf(text.charAt(end)) < 0) end++;
        tokens.add(Kind.STRING, word(start + 1, end), start, end);
        return end;
    }

    /** A list such as {@code <[ a b ]>}, given as the tokens of an array of strings. */
    int words(int start) {
        int end = text.indexOf("]>", start + 2);
        if (end < 0) throw neverClosed(start, "<[", "list of words");
        tokens.open("[", start, start + 2);
        int at = start + 2;
        while (at < end) {
            int from = at;
            while (at < end && !isBlank(text.charAt(at))) at++;
            if (at > from) {
                tokens.add(Kind.STRING, word(from, at), from, at);
                tokens.add(Kind.SYMBOL, ",", at, at);
            }
            at++;
        }
        tokens.close("]", end, end + 2);
        return end + 2;
    }

    /** A regular expression between double slashes, in which white space and comments are ignored. */
    int spacedRegex(int start) {
        StringBuilder pattern = new StringBuilder("/");
        int at = start + 2;
        while (!text.startsWith("//", at)) {
            if (at >= text.length()) throw neverClosed(start, "//", "regular expression");
            char c = text.charAt(at);
            if (substitutesAt(at)) {
                throw new SourceException(
                        new Span(source, at, at + 1), "substitutions are not supported here; use new RegExp \"...\"");
            } else if (c == '#' && isBlank(text.charAt(at - 1))) {
                while (at < text.length() && !Characters.isLineEnd(text.charAt(at))) at++;
            } else if (c == '\\' && at + 1 < text.length() && !Characters.isLineEnd(text.charAt(at + 1))) {
                pattern.append(text, at, at + 2);
                at += 2;
            } else {
                if (c == '/') pattern.append('\\');
                if (!isBlank(c)) pattern.append(c);
                at++;
            }
        }
        int end = flagsEnd(at + 2);
        pattern.append(pattern.length() == 1 ? "(?:)/" : "/").append(text, at + 2, end);
        tokens.add(Kind.REGEX, pattern.toString(), start, end);
        return end;
    }

    int flagsEnd(int start) {
        int end = start;
        while (end < text.length() && Characters.digit(text.charAt(end), 36) >= 10) end++;
        Characters.checkFlags(new Span(source, start, end));
        return end;
    }

    private boolean substitutesAt(int at) {
        if (text.charAt(at) != '#' || at + 1 == text.length()) return false;
        int next = text.codePointAt(at + 1);
        return next == '{' || next == '@' || Characters.startsName(next);
    }

    /** Adds the text so far, then the substitution as an expression in parentheses. */
    private int substitution(int hash, StringBuilder before) {
        tokens.add(Kind.STRING, before.toString(), hash, hash);
        before.setLength(0);
        int depth = tokens.depth();
        if (text.charAt(hash + 1) == '{') {
            tokens.open("(", hash, hash + 2);
            int end = lexer.bracketed(hash + 2);
            if (tokens.depth() > depth) throw tokens.unclosed();
            return end;
        }
        boolean self = text.charAt(hash + 1) == '@';
        int end = self ? hash + 2 : lexer.nameEnd(hash + 1);
        tokens.open("(", hash, hash + 1);
        tokens.add(self ? Kind.SYMBOL : Kind.NAME, Lexer.camelCase(text.substring(hash + 1, end)), hash + 1, end);
        tokens.close(")", end, end);
        return end;
    }

    private String word(int from, int to) {
        StringBuilder value = new StringBuilder();
        int at = from;
        while (at < to) {
            if (text.charAt(at) == '\\' && at + 1 < to) {
                at = Characters.unescape(source, at, value);
            } else {
                value.append(text.charAt(at++));
            }
        }
        return value.toString();
    }

    /** The least indentation of the lines between two indexes, not counting empty lines. */
    private int margin(int from, int to) {
        int least = Integer.MAX_VALUE;
        for (int at = from; at < to; at++) {
            if (text.charAt(at) != '\n') continue;
            int indent = indentAt(at + 1);
            int first = at + 1 + indent;
            if (first < to && !Characters.isLineEnd(text.charAt(first))) least = Math.min(least, indent);
        }
        return least;
    }

    private int indentAt(int line) {
        int end = line;
        while (end < text.length() && Characters.isSpace(text.charAt(end))) end++;
        return end - line;
    }

    private SourceException neverClosed(int start, String mark, String what) {
        return new SourceException(new Span(source, start, start + mark.length()), "this " + what + " is never closed");
    }
}
