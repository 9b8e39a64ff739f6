package dev.ramjet.internal.syntax.ls;

import dev.ramjet.internal.syntax.Characters;
import dev.ramjet.internal.syntax.Numerals;
import dev.ramjet.internal.syntax.Source;
import dev.ramjet.internal.syntax.SourceException;
import dev.ramjet.internal.syntax.Span;
import dev.ramjet.internal.syntax.ls.Token.Kind;
import java.util.Set;

/** Cuts a text into tokens, between a pair of parentheses of no width: a stage such as {@code .name} is a section. */
final class Lexer {
    /** Longest first. */
    private static final String[] SYMBOLS =
            (".>>>. !-->> !~~>> .<<. .>>. <<<< !--> !~~> -->> ~~>> !->> !~>> ... .&. .|. .^."
                            + " <<< <<= >>= <== >== === !== !~= !-> !~> --> ~~> ->> ~>> <-- %%= **= ++= <?= >?= ||= &&= -> ~> <- <~"
                            + " => == != ~= <= >= <? >? << >> <| |> && || ++ -- ** %% ^^ += -= *= /= %= ^= ?= := :: .. + - * / % ^"
                            + " < > = ! ~ ? . , ; : | & @ `")
                    .split(" ");

    private static final Set<String> KEYWORDS =
            Token.set("true false yes no on off null void this arguments if unless then"
                    + " else switch case when default fallthrough for while until loop break continue return throw try catch"
                    + " finally function do new typeof delete not and or xor is isnt in of instanceof import export const var"
                    + " await yield class extends implements super let with debugger");

    private static final Set<String> ENDS_OPERAND =
            Token.set(") ] } \" ! ? @ & ++ -- true false yes no on off null void this arguments");

    private final Source source;
    private final String text;
    private final TokenList tokens;
    private final Quotes quotes;
    private int at;

    private Lexer(Source source) {
        this.source = source;
        this.text = source.text();
        this.tokens = new TokenList(source);
        this.quotes = new Quotes(source, tokens, this);
    }

    static Tokens read(Source source) {
        Lexer lexer = new Lexer(source);
        lexer.tokens.open("(", 0, 0);
        lexer.tokens.line(0);
        lexer.bracketed(0);
        return lexer.tokens.finish();
    }

    /** Reads from an index until the innermost open bracket closes or the text ends, and returns where that is. */
    int bracketed(int from) {
        int depth = tokens.depth();
        at = from;
        while (at < text.length() && tokens.depth() >= depth) {
            if (!blank()) token();
        }
        return at;
    }

    /** Where the name that starts at an index ends. A dash joins words if a letter follows it. */
    int nameEnd(int start) {
        int end = start;
        while (end < text.length()) {
            int c = text.codePointAt(end);
            if (!Characters.continuesName(c) && !(c == '-' && Characters.digit(charAt(end + 1), 36) >= 10)) break;
            end += Character.charCount(c);
        }
        return end;
    }

    static String camelCase(String name) {
        if (name.indexOf('-') < 0) return name;
        StringBuilder joined = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            boolean dash = name.charAt(i) == '-' && i + 1 < name.length();
            joined.append(dash ? Character.toUpperCase(name.charAt(++i)) : name.charAt(i));
        }
        return joined.toString();
    }

    private boolean blank() {
        char c = text.charAt(at);
        if (Characters.isLineEnd(c)) {
            int start = ++at;
            while (Characters.isSpace(charAt(at))) at++;
            tokens.line(at - start);
            return true;
        }
        if (Characters.isSpace(c)) {
            at++;
        } else if (c == '#') {
            while (at < text.length() && !Characters.isLineEnd(text.charAt(at))) at++;
        } else if (text.startsWith("/*", at)) {
            int end = text.indexOf("*/", at + 2);
            if (end < 0) throw new SourceException(new Span(source, at, at + 2), "this comment is never closed");
            at = end + 2;
        } else if (c == '\\' && Quotes.isBlank(charAt(at + 1))) {
            at++;
            while (Quotes.isBlank(charAt(at))) at++;
        } else {
            return false;
        }
        tokens.space();
        return true;
    }

    private void token() {
        int c = text.codePointAt(at);
        if (Characters.startsName(c)) {
            word();
        } else if (Characters.isDigit(c)) {
            number();
        } else if (c == '"' || c == '\'') {
            at = quotes.string(at);
        } else if (c == '\\') {
            at = quotes.backslashed(at);
        } else if (text.startsWith("<[", at)) {
            at = quotes.words(at);
        } else if (text.startsWith("//", at)) {
            at = quotes.spacedRegex(at);
        } else if (c == '(' || c == '[' || c == '{') {
            tokens.open(Character.toString(c), at, ++at);
        } else if (c == ')' || c == ']' || c == '}') {
            tokens.closeWritten((char) c, at++);
        } else if (c != '/' || !regex()) {
            symbol();
        }
    }

    private void word() {
        int start = at;
        at = nameEnd(start);
        String word = camelCase(text.substring(start, at));
        Token last = tokens.last();
        boolean property = !tokens.isSpaced() && (last.is(".") || last.is("@") || last.is("~") || last.is("::"));
        if (property || isKey()) {
            tokens.add(Kind.NAME, word, start, at);
        } else if (charAt(at) == '!' && (word.equals("typeof") || word.equals("delete") || word.equals("require"))) {
            tokens.add(Kind.SYMBOL, word + "!", start, ++at);
        } else if (!tokens.atLineStart() && last.is("is") && word.equals("not")) {
            tokens.extendLast("isnt", at);
        } else if (last.is("not") && (word.equals("in") || word.equals("of") || word.equals("instanceof"))) {
            tokens.extendLast("not " + word, at);
        } else {
            tokens.add(KEYWORDS.contains(word) ? Kind.SYMBOL : Kind.NAME, word, start, at);
        }
    }

    private boolean isKey() {
        int next = at;
        while (Characters.isSpace(charAt(next))) next++;
        return charAt(next) == ':' && charAt(next + 1) != ':' && charAt(next + 1) != '=';
    }

    /** Gives the number in decimal. Letters after it are a comment, as in {@code 10km}. */
    private void number() {
        int start = at;
        String value = digits(10);
        if (value.equals("0") && (charAt(at) == 'x' || charAt(at) == 'X')) {
            value = inRadix(start, 16);
        } else if (charAt(at) == '~' && value.length() <= 2 && Characters.digit(charAt(at + 1), 36) >= 0) {
            value = inRadix(start, Integer.parseInt(value));
        } else if (!tokens.last().is(".") || tokens.isSpaced()) {
            if (charAt(at) == '.' && Characters.isDigit(charAt(at + 1))) {
                at++;
                value += "." + digits(10);
            }
            int exponent = charAt(at + 1) == '+' || charAt(at + 1) == '-' ? at + 2 : at + 1;
            if ((charAt(at) == 'e' || charAt(at) == 'E') && Characters.isDigit(charAt(exponent))) {
                String marker = text.substring(at, exponent);
                at = exponent;
                value += marker + digits(10);
            }
        }
        while (Characters.digit(charAt(at), 36) >= 0) at++;
        tokens.add(Kind.NUMBER, value, start, at);
    }

    private String inRadix(int start, int radix) {
        at++;
        String digits = radix < 2 || radix > 36 ? "" : digits(radix);
        if (digits.isEmpty() || Characters.digit(charAt(at), 36) >= 0) {
            throw new SourceException(new Span(source, start, at), "invalid number");
        }
        return Double.toString(Numerals.inRadix(digits, radix));
    }

    private String digits(int radix) {
        int start = at;
        while (charAt(at) == '_' || Characters.digit(charAt(at), radix) >= 0) at++;
        return text.substring(start, at).replace("_", "");
    }

    /** Reads a regular expression, unless the slash divides: as in {@code a / b}, {@code a/b} or {@code (/ 2)}. */
    private boolean regex() {
        Token last = tokens.last();
        boolean afterOperand = !tokens.atLineStart() && (last.kind() != Kind.SYMBOL || last.isIn(ENDS_OPERAND));
        if (afterOperand && (!tokens.isSpaced() || charAt(at + 1) == ' ' || charAt(at + 1) == '=')) return false;
        int slash = Characters.regexEnd(text, at);
        if (slash < 0 || closesGroup(slash)) return false;
        int end = quotes.flagsEnd(slash + 1);
        tokens.add(Kind.REGEX, text.substring(at, end), at, end);
        at = end;
        return true;
    }

    /** Whether the text up to a slash closes a parenthesis that it did not open, which no pattern can. */
    private boolean closesGroup(int slash) {
        int depth = 0;
        boolean inClass = false;
        for (int i = at; i < slash && depth >= 0; i += charAt(i) == '\\' ? 2 : 1) {
            char c = charAt(i);
            if (c == '[' || c == ']') inClass = c == '[';
            if (!inClass && (c == '(' || c == ')')) depth += c == '(' ? 1 : -1;
        }
        return depth < 0;
    }

    private void symbol() {
        for (String symbol : SYMBOLS) {
            if (!text.startsWith(symbol, at)) continue;
            boolean bullet = symbol.equals("*") && at > 0 && tokens.atLineStart() && charAt(at + 1) == ' ';
            tokens.add(Kind.SYMBOL, bullet ? "bullet" : symbol, at, at + symbol.length());
            at += symbol.length();
            if (bullet) tokens.line(tokens.last().indent() + 2);
            return;
        }
        throw Characters.stray(source, at);
    }

    private char charAt(int index) {
        return index < text.length() ? text.charAt(index) : '\0';
    }
}
