package dev.ramjet.internal.syntax.ls;

import dev.ramjet.internal.syntax.Recursion;
import dev.ramjet.internal.syntax.SourceException;
import dev.ramjet.internal.syntax.Span;
import dev.ramjet.internal.syntax.ls.Token.Kind;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The parser's place in a list of tokens, and what white space means there. */
final class Tokens {
    private static final Set<String> STARTS_OPERAND = Token.set(
            "( [ { \" ... @ & true false yes no on off null void this"
                    + " arguments not typeof typeof! delete delete! new do await switch try function throw ^^ class let yield");
    private static final Set<String> SIGNS = Token.set("+ - ! ~ ++ --");
    private static final Set<String> ARROWS =
            Token.set("-> ~> --> ~~> !-> !~> !--> !~~> ->> ~>> -->> ~~>> !->> !~>> !-->> !~~>>");

    /**
     * What surrounds the place being parsed.
     *
     * @param indent that of the enclosing block: a line indented less closes it
     * @param bare inside arguments without parentheses, which {@code and}, {@code or}, a pipe or a spaced dot closes
     * @param ranged where {@code to}, {@code til}, {@code by} and {@code from} are keywords
     * @param inline inside a body on its header's line, which the next line closes
     */
    record Context(int indent, boolean bare, boolean ranged, boolean inline) {
        static Context block(int indent) {
            return new Context(indent, false, false, false);
        }

        Context asBare() {
            return new Context(indent, true, ranged, inline);
        }

        Context asRanged() {
            return new Context(indent, false, true, inline);
        }

        Context asInline() {
            return new Context(indent, false, false, true);
        }
    }

    final Recursion recursion = new Recursion();

    private final List<Token> tokens;
    private final Map<Integer, Integer> closers;
    private Context context = Context.block(0);
    private int at;

    Tokens(List<Token> tokens, Map<Integer, Integer> closers) {
        this.tokens = tokens;
        this.closers = closers;
    }

    Context context() {
        return context;
    }

    /** Changes the context, and returns the one to restore. */
    Context use(Context inner) {
        Context outer = context;
        context = inner;
        return outer;
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return tokens.get(Math.max(0, Math.min(at + ahead, tokens.size() - 1)));
    }

    /** How far ahead the token is that follows the one that is {@code ahead}, with all that it brackets. */
    int skip(int ahead) {
        return closers.getOrDefault(at + ahead, at + ahead) + 1 - at;
    }

    Token next() {
        Token token = peek();
        at++;
        return token;
    }

    boolean at(String symbol) {
        return peek().is(symbol);
    }

    boolean accept(String symbol) {
        if (!at(symbol)) return false;
        at++;
        return true;
    }

    /** Takes a symbol only if it is on the line being parsed. */
    boolean acceptInLine(String symbol) {
        return !peek().startsLine() && accept(symbol);
    }

    boolean acceptWord(String word) {
        if (!peek().isWord(word) || peek().startsLine()) return false;
        at++;
        return true;
    }

    void expect(String symbol) {
        if (!accept(symbol)) throw expected("'" + symbol + "'");
    }

    Token name() {
        if (peek().kind() != Kind.NAME) throw expected("a name");
        return next();
    }

    /** Whether the next token, such as an operator or {@code else}, is placed so as to go on with what came before. */
    boolean continues() {
        return !peek().startsLine() || peek().indent() >= context.indent();
    }

    boolean atIndented() {
        return peek().indent() > context.indent() && !peek().closes();
    }

    boolean isArrow(int ahead) {
        return peek(ahead).isIn(ARROWS) && (ahead == 0 || !peek(ahead).startsLine());
    }

    boolean isKey(int ahead) {
        Token token = peek(ahead);
        boolean key = token.kind() != Kind.SYMBOL || token.is("(") || token.is("\"");
        return key && peek(skip(ahead)).is(":");
    }

    /** Whether the next token is a sign that clings to its operand, as in {@code f -1}, rather than an operator. */
    boolean atSign() {
        return peek().isIn(SIGNS) && peek().spaced() && !peek(1).spaced() && !peek(1).closes();
    }

    /** Whether an argument or a further item starts here, after a space and with no comma. */
    boolean atArgument() {
        Token token = peek();
        if (!token.spaced() || token.startsLine()) return false;
        if (token.kind() != Kind.SYMBOL) return !atRangeWord() || isKey(0);
        if (token.is("if") || token.is("unless")) return hasBody();
        return token.isIn(STARTS_OPERAND) || isArrow(0) || atSign();
    }

    /** Whether the {@code if} here has a body of its own, rather than guarding what came before it. */
    boolean hasBody() {
        for (int ahead = 1; ; ahead = skip(ahead)) {
            Token token = peek(ahead);
            if (token.is("then") || token.is("=>")) return true;
            if (token.closes() || token.is("if") || token.is("unless") || token.is(";") || token.is("|")) return false;
            Token before = peek(ahead - 1);
            if (token.startsLine() && Operators.precedence(before) == 0 && Operators.precedence(token) == 0) {
                return token.indent() > context.indent() && !before.isIn(ARROWS) && !token.is(".");
            }
        }
    }

    private boolean atRangeWord() {
        Token token = peek();
        return context.ranged()
                && (token.isWord("to") || token.isWord("til") || token.isWord("by") || token.isWord("from"));
    }

    /** A builder of nodes that span from a token to the last one taken. */
    Code from(Token first) {
        Span last = peek(-1).span();
        return new Code(
                last.end() < first.span().end() ? first.span() : first.span().to(last));
    }

    void enter() {
        recursion.enter(peek().span());
    }

    <T> T leave(T result) {
        recursion.leave();
        return result;
    }

    SourceException expected(String what) {
        Token token = peek();
        String refusal = refusal(token);
        if (refusal != null) return new SourceException(token.span(), refusal);
        String found = token.kind() == Kind.STRING || token.is("\"")
                ? "a string"
                : "'" + token.span().text() + "'";
        return new SourceException(
                token.span(), "expected " + what + " but found " + (at >= tokens.size() - 1 ? "the end" : found));
    }

    /** What to say of a token that belongs to another language, or to LiveScript outside the subset. */
    private static @Nullable String refusal(Token token) {
        return switch (token.kind() == Kind.SYMBOL ? token.text() : "") {
            case "=>" -> "LiveScript writes a function as (x) -> ...; for JavaScript, pass --js";
            case "class", "extends", "implements", "super" -> "classes are not supported";
            case "yield" -> "generators are not supported";
            case "<-", "<--", "<~" -> "backcalls are not supported";
            case ".." -> "cascades are not supported";
            case "^^", "with" -> "prototype clones are not supported; copy with {...object}";
            case "<<=", ">>=", "<==", ">==" -> "deep ordering is not supported";
            case "fallthrough", "debugger" -> "'" + token.text() + "' is not supported";
            default -> null;
        };
    }
}
