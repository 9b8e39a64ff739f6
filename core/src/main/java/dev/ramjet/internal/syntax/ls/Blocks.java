package dev.ramjet.internal.syntax.ls;

import dev.ramjet.internal.syntax.SourceException;
import dev.ramjet.internal.syntax.ls.Tokens.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Parses runs of lines: an indented block, the rest of a header's line, or all that is in parentheses. */
final class Blocks {
    private static final Set<String> END_INLINE = Token.set(", else catch finally");

    private final Parser parser;
    private final Tokens tokens;

    Blocks(Parser parser, Tokens tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    /** The body after {@code if x} or {@code for x in xs}: indented, or after {@code then}. */
    Term afterHeader() {
        boolean marked = tokens.continues() && (tokens.accept("then") || tokens.accept("=>"));
        if (!marked && !tokens.atIndented()) throw tokens.expected("'then' or an indented block");
        return body();
    }

    /** The body after an arrow or a keyword such as {@code else}. It may be empty. */
    Term body() {
        Token first = tokens.peek();
        if (first.startsLine() && !tokens.atIndented()) return new Term.Block(new Code(first.span()), List.of());
        Context outer = tokens.use(
                first.startsLine()
                        ? Context.block(first.indent())
                        : tokens.context().asInline());
        Term body = lines();
        tokens.use(outer);
        return body;
    }

    /** Lines up to the first that does not belong to the current context. */
    Term lines() {
        Token first = tokens.peek();
        List<Term> lines = new ArrayList<>();
        boolean more = true;
        while (more && !tokens.peek().closes() && !tokens.peek().isIn(END_INLINE)) {
            lines.add(parser.expressions.guarded());
            more = nextLine();
        }
        return lines.size() == 1 ? lines.get(0) : new Term.Block(tokens.from(first), lines);
    }

    private boolean nextLine() {
        boolean separated = false;
        while (tokens.accept(";")) separated = true;
        Token next = tokens.peek();
        if (!next.startsLine()) return separated;
        Context context = tokens.context();
        if (context.inline() || next.closes() || next.isIn(END_INLINE)) return false;
        if (next.indent() > context.indent()) {
            if (next.is("..")) throw tokens.expected("an expression");
            throw new SourceException(
                    next.span(),
                    "this line is indented, but nothing opens a block; to pass it as an argument, end the line above with 'do'");
        }
        return next.indent() == context.indent();
    }
}
