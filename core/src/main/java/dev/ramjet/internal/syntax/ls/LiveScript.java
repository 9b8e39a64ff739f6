package dev.ramjet.internal.syntax.ls;

import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.Source;
import dev.ramjet.internal.syntax.Span;
import dev.ramjet.internal.syntax.Stmt;
import dev.ramjet.internal.syntax.SyntaxLimits;
import dev.ramjet.internal.syntax.ls.Lowering.Sink;
import java.util.List;

/**
 * Parses LiveScript to the tree of the JavaScript that it means. Composition, currying, deep equality and {@code typeof!}
 * become calls on {@code R}. A mistake, syntax outside the subset, or a text past the limits is a {@link SourceException}.
 */
public final class LiveScript {
    private LiveScript() {}

    /** A stage. It is read as if in parentheses, so {@code .name} and {@code > 2} are functions. */
    public static Expr expression(Source source) {
        SyntaxLimits.checkLength(source);
        Parser parser = new Parser(Lexer.read(source));
        if (parser.tokens.skip(0) == 2) {
            parser.tokens.next();
            throw parser.tokens.expected("an expression");
        }
        Term term = parser.sections.parenthesized();
        Expr expression = parser.value(term);
        if (!parser.scope.variables.isEmpty()) {
            Code code = new Code(Span.of(source));
            List<Stmt> body = parser.scope.declared(code, parser.lowering.statements(term, Sink.RETURN));
            expression = parser.lowering.immediately(code, List.of(), body, List.of());
        }
        SyntaxLimits.checkDepth(expression);
        return expression;
    }

    /** A file. Its {@code require!} become calls of {@code require}, and its exports properties of {@code exports}. */
    public static List<Stmt> script(Source source) {
        SyntaxLimits.checkLength(source);
        Parser parser = new Parser(Lexer.read(source));
        Tokens tokens = parser.tokens;
        tokens.next();
        tokens.use(Tokens.Context.block(tokens.peek().indent()));
        Term lines = parser.blocks.lines();
        if (!tokens.at(")")) throw tokens.expected("the end");
        List<Stmt> body =
                parser.scope.declared(new Code(Span.of(source)), parser.lowering.statements(lines, Sink.DROP));
        for (Stmt statement : body) SyntaxLimits.checkDepth(statement);
        return body;
    }
}
