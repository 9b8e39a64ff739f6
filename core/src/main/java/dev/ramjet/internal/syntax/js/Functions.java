package dev.ramjet.internal.syntax.js;

import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.Pattern;
import dev.ramjet.internal.syntax.SourceException;
import dev.ramjet.internal.syntax.Stmt;
import dev.ramjet.internal.syntax.js.Token.Kind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses arrows, function expressions and declarations, and methods. */
final class Functions {
    private final Parser parser;
    private final Tokens tokens;
    private boolean inAsync;

    Functions(Parser parser, Tokens tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    boolean atArrow() {
        return arrowAt(0) || (atAsync() && arrowAt(1));
    }

    boolean atFunction() {
        return tokens.at("function") || (atAsync() && tokens.peek(1).is("function"));
    }

    /** Outside an async function {@code await} is a name, but one that an operand follows can only be a slip. */
    boolean atAwait() {
        if (!tokens.at("await")) return false;
        Token next = tokens.peek(1);
        if (!inAsync && next.kind() != Kind.SYMBOL && next.kind() != Kind.END && !next.startsLine()) {
            throw new SourceException(tokens.peek().span(), "'await' is only valid in an async function");
        }
        return inAsync;
    }

    Expr arrow() {
        Token first = tokens.peek();
        boolean async = !arrowAt(0) && tokens.accept("async");
        List<Pattern> parameters = tokens.at("(") ? parser.patterns.parameters() : List.of(parser.patterns.name());
        tokens.expect("=>");
        List<Stmt> body = body(async, !tokens.at("{"));
        return new Expr.Lambda(tokens.from(first), null, parameters, body, true, async);
    }

    Expr.Lambda expression() {
        Token first = tokens.peek();
        boolean async = keyword();
        return rest(first, tokens.at("(") ? null : tokens.name().text(), async);
    }

    /** The function has no name of its own: it calls itself through the variable, which may be assigned anew. */
    Stmt.Declare declaration() {
        Token first = tokens.peek();
        boolean async = keyword();
        Pattern name = parser.patterns.name();
        Expr function = rest(first, null, async);
        return new Stmt.Declare(function.span(), Stmt.Kind.FUNCTION, name, function);
    }

    Expr method(Token first, boolean async) {
        return rest(first, null, async);
    }

    /** Passes {@code function}, and tells whether {@code async} came before it. */
    private boolean keyword() {
        boolean async = tokens.accept("async");
        tokens.expect("function");
        if (tokens.at("*")) throw tokens.unsupported("generators");
        return async;
    }

    private Expr.Lambda rest(Token first, @Nullable String name, boolean async) {
        List<Pattern> parameters = parser.patterns.parameters();
        List<Stmt> body = body(async, false);
        return new Expr.Lambda(tokens.from(first), name, parameters, body, false, async);
    }

    private List<Stmt> body(boolean async, boolean concise) {
        boolean outer = inAsync;
        inAsync = async;
        tokens.recursion.enterExpression(tokens.peek().span());
        List<Stmt> body;
        if (concise) {
            Expr value = parser.expressions.assignment();
            body = List.of(new Stmt.Return(value.span(), value));
        } else {
            body = parser.statements.functionBody();
        }
        tokens.recursion.leaveExpression();
        inAsync = outer;
        return body;
    }

    private boolean atAsync() {
        return tokens.at("async") && !tokens.peek(1).startsLine();
    }

    private boolean arrowAt(int ahead) {
        Token token = tokens.peek(ahead);
        return (token.is("(") || Tokens.isName(token)) && tokens.after(ahead).is("=>");
    }
}
