package dev.ramjet.internal.syntax.js;

import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.Source;
import dev.ramjet.internal.syntax.SourceException;
import dev.ramjet.internal.syntax.Stmt;
import dev.ramjet.internal.syntax.SyntaxLimits;
import java.util.List;

/** Parses JavaScript. A mistake, syntax outside the subset, or a text past the limits is a {@link SourceException}. */
public final class JavaScript {
    private JavaScript() {}

    /** One expression, such as a stage. It may end in a semicolon. */
    public static Expr expression(Source source) {
        SyntaxLimits.checkLength(source);
        Tokens tokens = Lexer.read(source);
        Expr expression = new Parser(tokens).expressions.sequence();
        tokens.accept(";");
        if (!tokens.atEnd()) throw tokens.unexpected();
        SyntaxLimits.checkDepth(expression);
        return expression;
    }

    /** A file. Its imports become calls of {@code require}, and its exports assignments to {@code module.exports}. */
    public static List<Stmt> script(Source source) {
        SyntaxLimits.checkLength(source);
        List<Stmt> body = new Script(Lexer.read(source)).statements();
        for (Stmt statement : body) SyntaxLimits.checkDepth(statement);
        return body;
    }
}
