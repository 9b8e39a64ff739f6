package dev.ramjet.internal.syntax.js;

import dev.ramjet.internal.syntax.Recursion;
import dev.ramjet.internal.syntax.SourceException;
import dev.ramjet.internal.syntax.Span;
import dev.ramjet.internal.syntax.js.Token.Kind;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The parser's place in a list of tokens, the last of which is the end. */
final class Tokens {
    private static final Set<String> RESERVED = Set.of(("break case catch class const continue debugger default delete"
                    + " do else enum export extends false finally for function if import in instanceof new null"
                    + " return super switch this throw true try typeof var void while with")
            .split(" "));

    final Recursion recursion = new Recursion();

    private final List<Token> tokens;
    private final Map<Integer, Integer> closers;
    private int at;

    Tokens(List<Token> tokens, Map<Integer, Integer> closers) {
        this.tokens = tokens;
        this.closers = closers;
    }

    static boolean isName(Token token) {
        return token.kind() == Kind.WORD && isVariable(token.text());
    }

    static boolean isVariable(String word) {
        return !RESERVED.contains(word);
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return tokens.get(Math.min(at + ahead, tokens.size() - 1));
    }

    /** The token after the one that is {@code ahead}, or after its partner if that one opens a bracket. */
    Token after(int ahead) {
        return peek(closers.getOrDefault(at + ahead, at + ahead) + 1 - at);
    }

    Token next() {
        Token token = peek();
        if (token.kind() != Kind.END) at++;
        return token;
    }

    boolean at(String text) {
        return peek().is(text);
    }

    boolean atEnd() {
        return peek().kind() == Kind.END;
    }

    boolean accept(String text) {
        if (!at(text)) return false;
        at++;
        return true;
    }

    void expect(String text) {
        if (!accept(text)) throw expected("'" + text + "'");
    }

    Token name() {
        if (!isName(peek())) throw expected("a name");
        return next();
    }

    /** Passes the comma after an item of a list, unless the list closes here. */
    void separator(String closer) {
        if (!at(closer) && !accept(",")) throw expected("',' or '" + closer + "'");
    }

    /** Whether a statement may end here without a semicolon, or at one. */
    boolean atStatementEnd() {
        return at(";") || at("}") || atEnd() || peek().startsLine();
    }

    void endStatement() {
        if (!atStatementEnd()) throw unexpected();
        accept(";");
    }

    /** The span from a token to the last one taken. */
    Span from(Token first) {
        return first.span().to(tokens.get(at - 1).span());
    }

    void enter() {
        recursion.enter(peek().span());
    }

    <T> T leave(T result) {
        recursion.leave();
        return result;
    }

    SourceException expected(String what) {
        Span span = peek().span();
        boolean thinArrow = span.source().text().startsWith("->", span.start() - 1);
        return new SourceException(
                span,
                "expected " + what + " but found " + describe() + (thinArrow ? "; JavaScript's arrow is =>" : ""));
    }

    SourceException unexpected() {
        return new SourceException(peek().span(), "did not expect " + describe() + " here");
    }

    /** The error for valid JavaScript outside the subset, named in the plural. */
    SourceException unsupported(String what) {
        return new SourceException(peek().span(), what + " are not supported");
    }

    private String describe() {
        return switch (peek().kind()) {
            case END -> "the end";
            case WORD, SYMBOL, NUMBER -> "'" + peek().span().text() + "'";
            case STRING -> "a string";
            case REGEX -> "a regular expression";
            case TEMPLATE_PART, TEMPLATE_END -> peek().opensTemplate() ? "a template" : "'}'";
        };
    }
}
