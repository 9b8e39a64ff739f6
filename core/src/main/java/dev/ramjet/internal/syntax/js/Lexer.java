package dev.ramjet.internal.syntax.js;

import dev.ramjet.internal.syntax.Characters;
import dev.ramjet.internal.syntax.Source;
import dev.ramjet.internal.syntax.SourceException;
import dev.ramjet.internal.syntax.Span;
import dev.ramjet.internal.syntax.js.Token.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Cuts a text into tokens and pairs its brackets. Knowing what follows a closing bracket lets the parser tell parameters
 * and patterns from expressions without backtracking.
 */
final class Lexer {
    /** Longest first. */
    private static final String[] SYMBOLS = (">>>= ... === !== **= <<= >>= >>> &&= ||= ??= => == != <= >= && || ?? ?."
                    + " ++ -- += -= *= /= %= &= |= ^= << >> ** ( ) [ ] { } . , ; : ? = < > + - * / % & | ^ ! ~")
            .split(" ");

    private static final Set<String> BEFORE_OPERAND =
            Set.of("return typeof instanceof in new delete void throw case default do else await".split(" "));

    private final Source source;
    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    private final Map<Integer, Integer> closers = new HashMap<>();
    private final Deque<Integer> open = new ArrayDeque<>();
    private int lastOpener;
    private int at;
    private boolean startsLine;

    private Lexer(Source source) {
        this.source = source;
        this.text = source.text();
    }

    static Tokens read(Source source) {
        return new Lexer(source).all();
    }

    private Tokens all() {
        for (skipBlank(); at < text.length(); skipBlank()) token();
        if (!open.isEmpty()) {
            Token opener = tokens.get(open.peek());
            String name = opener.kind() == Kind.SYMBOL ? opener.text() : "${";
            throw new SourceException(opener.span(), "this '" + name + "' is never closed");
        }
        at = tokens.isEmpty() ? 0 : tokens.get(tokens.size() - 1).span().end();
        add(Kind.END, "", at);
        return new Tokens(tokens, closers);
    }

    private void skipBlank() {
        while (at < text.length()) {
            char c = text.charAt(at);
            if (Characters.isLineEnd(c)) {
                startsLine = true;
                at++;
            } else if (Characters.isSpace(c)) {
                at++;
            } else if (text.startsWith("//", at) || (tokens.isEmpty() && text.startsWith("#!", at))) {
                while (at < text.length() && !Characters.isLineEnd(text.charAt(at))) at++;
            } else if (text.startsWith("/*", at)) {
                int end = text.indexOf("*/", at + 2);
                if (end < 0) throw error(at, at + 2, "this comment is never closed");
                for (; at < end + 2; at++) startsLine |= Characters.isLineEnd(text.charAt(at));
            } else {
                return;
            }
        }
    }

    private void token() {
        int start = at;
        int c = text.codePointAt(at);
        if (Characters.startsName(c)) {
            skipName();
            add(Kind.WORD, text.substring(start, at), start);
        } else if (Characters.isDigit(c) || (c == '.' && Characters.isDigit(charAt(at + 1)))) {
            number();
        } else if (c == '"' || c == '\'') {
            string();
        } else if (c == '`') {
            template();
        } else if (c == '}' && !open.isEmpty() && tokens.get(open.peek()).kind() == Kind.TEMPLATE_PART) {
            open.pop();
            template();
        } else if (c == '/' && expectsOperand()) {
            regex();
        } else {
            symbol();
        }
    }

    private void skipName() {
        while (at < text.length() && Characters.continuesName(text.codePointAt(at))) {
            at = text.offsetByCodePoints(at, 1);
        }
    }

    /** Gives a token whose text Java's own number parsers read: no separators, and a radix only as a prefix. */
    private void number() {
        int start = at;
        int prefix = charAt(at) == '0' ? "xXoObB".indexOf(charAt(at + 1)) : -1;
        if (prefix >= 0) {
            at += 2;
            digits(start, prefix < 2 ? 16 : prefix < 4 ? 8 : 2);
        } else {
            if (charAt(at) != '.') digits(start, 10);
            if (charAt(start) == '0' && at > start + 1) {
                throw error(start, at, "a number cannot start with 0; drop it, write 0o for octal, or use a string");
            }
            if (charAt(at) == '.' && Characters.isDigit(charAt(++at))) digits(start, 10);
            if (charAt(at) == 'e' || charAt(at) == 'E') {
                at += charAt(at + 1) == '+' || charAt(at + 1) == '-' ? 2 : 1;
                digits(start, 10);
            }
        }
        int end = at;
        skipName();
        if (at == end + 1 && charAt(end) == 'n') throw error(start, at, "BigInt literals are not supported");
        if (at > end) throw error(start, at, "invalid number");
        add(Kind.NUMBER, text.substring(start, at).replace("_", ""), start);
    }

    private void digits(int start, int radix) {
        while (true) {
            if (Characters.digit(charAt(at), radix) < 0) throw error(start, at, "invalid number");
            while (Characters.digit(charAt(at), radix) >= 0) at++;
            if (charAt(at) != '_') return;
            at++;
        }
    }

    private void string() {
        int start = at;
        char quote = text.charAt(at++);
        StringBuilder value = new StringBuilder();
        while (charAt(at) != quote) {
            if (at == text.length() || charAt(at) == '\n' || charAt(at) == '\r') {
                throw error(start, at, "this string is never closed");
            }
            character(value);
        }
        at++;
        add(Kind.STRING, value.toString(), start);
    }

    private void template() {
        int start = at++;
        StringBuilder value = new StringBuilder();
        while (charAt(at) != '`' && !text.startsWith("${", at)) {
            if (at == text.length()) throw error(start, at, "this template is never closed");
            if (charAt(at) == '\r') {
                value.append('\n');
                at += charAt(at + 1) == '\n' ? 2 : 1;
            } else {
                character(value);
            }
        }
        boolean last = charAt(at) == '`';
        at += last ? 1 : 2;
        if (!last) open.push(tokens.size());
        add(last ? Kind.TEMPLATE_END : Kind.TEMPLATE_PART, value.toString(), start);
    }

    private void character(StringBuilder value) {
        if (charAt(at) == '\\') {
            at = Characters.unescape(source, at, value);
        } else {
            value.append(text.charAt(at++));
        }
    }

    /** Whether a slash here starts a regular expression rather than a division. */
    private boolean expectsOperand() {
        if (tokens.isEmpty()) return true;
        int index = tokens.size() - 1;
        Token last = tokens.get(index);
        if (last.is("of") && index > 0) return endsLoopVariable(index - 1);
        if (last.kind() == Kind.WORD) return BEFORE_OPERAND.contains(keyword(index));
        if (last.kind() != Kind.SYMBOL) return last.kind() == Kind.TEMPLATE_PART;
        return switch (last.text()) {
            case ")" -> Set.of("if", "while", "for").contains(keyword(lastOpener - 1));
            case "}" -> startsLine;
            case "]", "++", "--" -> false;
            default -> true;
        };
    }

    /** {@code of} is a keyword only after the variable of a loop, and elsewhere a name. */
    private boolean endsLoopVariable(int index) {
        Token token = tokens.get(index);
        boolean inLoop = !open.isEmpty() && keyword(open.element() - 1).equals("for");
        return inLoop && (Tokens.isName(token) || token.is("]") || token.is("}"));
    }

    /** The word at an index, or nothing if there is none or it names a property. */
    private String keyword(int index) {
        if (index < 0 || tokens.get(index).kind() != Kind.WORD) return "";
        boolean property = index > 0
                && (tokens.get(index - 1).is(".") || tokens.get(index - 1).is("?."));
        return property ? "" : tokens.get(index).text();
    }

    private void regex() {
        int start = at;
        int slash = Characters.regexEnd(text, start);
        if (slash < 0) throw error(start, start + 1, "this regular expression is never closed");
        at = slash + 1;
        skipName();
        Characters.checkFlags(new Span(source, slash + 1, at));
        add(Kind.REGEX, text.substring(start, at), start);
    }

    private void symbol() {
        int start = at;
        for (String symbol : SYMBOLS) {
            if (text.startsWith(symbol, at) && !(symbol.equals("?.") && Characters.isDigit(charAt(at + 2)))) {
                at += symbol.length();
                pair(symbol.charAt(0), start);
                add(Kind.SYMBOL, symbol, start);
                return;
            }
        }
        throw Characters.stray(source, at);
    }

    private void pair(char bracket, int start) {
        int closing = ")]}".indexOf(bracket);
        if ("([{".indexOf(bracket) >= 0) {
            open.push(tokens.size());
        } else if (closing >= 0) {
            if (open.isEmpty()) throw error(start, at, "this '" + bracket + "' closes nothing");
            lastOpener = open.pop();
            Token opener = tokens.get(lastOpener);
            int expected = opener.kind() == Kind.SYMBOL ? "([{".indexOf(opener.text()) : 2;
            if (expected != closing) {
                throw error(start, at, "expected '" + ")]}".charAt(expected) + "' but found '" + bracket + "'");
            }
            closers.put(lastOpener, tokens.size());
        }
    }

    private char charAt(int index) {
        return index < text.length() ? text.charAt(index) : '\0';
    }

    private void add(Kind kind, String value, int start) {
        tokens.add(new Token(kind, value, new Span(source, start, at), startsLine));
        startsLine = false;
    }

    private SourceException error(int start, int end, String reason) {
        return new SourceException(new Span(source, start, end), reason);
    }
}
