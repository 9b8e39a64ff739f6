package dev.ramjet.internal.syntax.ls;

import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.ls.Tokens.Context;
import java.util.List;
import java.util.Set;

/** Parses parentheses, in which an operator that lacks an operand makes a function: {@code (+ 1)}, {@code (.name)}. */
final class Sections {
    private static final Set<String> UNARY = Token.set("not ! ~ ? typeof typeof! do");

    private final Parser parser;
    private final Tokens tokens;
    private boolean subjectPending;

    Sections(Parser parser, Tokens tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    /** Whether the chain that starts here is that of {@code (.name)}, whose subject is not written. */
    boolean takeSubject() {
        boolean pending = subjectPending;
        subjectPending = false;
        return pending;
    }

    Term parenthesized() {
        tokens.enter();
        int size = tokens.skip(0) - 2;
        Token opener = tokens.next();
        Token first = tokens.peek();
        Token last = tokens.peek(size - 1);
        Context outer = tokens.use(Context.block(
                first.startsLine() ? first.indent() : tokens.context().indent()));
        Term inside;
        if (size == 1 && (first.isIn(UNARY) || isOperator(first))) {
            inside = new Term.Value(operator());
        } else if (size > 1 && (startsSection(first) || endsSection(last))) {
            inside = new Term.Value(section());
        } else {
            inside = parser.blocks.lines();
        }
        tokens.use(outer);
        if (!tokens.accept(")")) throw tokens.expected(opener.span().text().isEmpty() ? "the end" : "')'");
        return tokens.leave(inside);
    }

    private static boolean isOperator(Token token) {
        return token.is(".") || Operators.precedence(token) > 0;
    }

    private boolean startsSection(Token first) {
        if (first.is("+") || first.is("-") || first.is("++")) {
            return tokens.peek(1).spaced();
        }
        return first.is("?") || isOperator(first);
    }

    private static boolean endsSection(Token last) {
        return isOperator(last) && (last.spaced() || !last.is("++"));
    }

    private Expr operator() {
        Token symbol = tokens.peek();
        if (symbol.is("`")) throw tokens.expected("an expression");
        Code code = new Code(tokens.next().span());
        if (symbol.isIn(UNARY)) {
            return code.arrow(List.of("it"), parser.operators.unary(code, symbol.text(), code.name("it")));
        }
        Expr result = parser.operators.binary(code, code.name("x"), symbol.text(), code.name("y"));
        return code.global("R", "curry", code.arrow(List.of("x", "y"), result));
    }

    private Expr section() {
        Token first = tokens.peek();
        boolean leading = startsSection(first);
        Scope scope = parser.functions.open(false);
        Expr it = new Code(first.span()).name("it");
        Term body;
        if (!leading) {
            Expr left = parser.value();
            if (!isOperator(tokens.peek()) || tokens.at("`")) throw tokens.expected("an operator");
            String symbol = tokens.next().text();
            body = new Term.Value(parser.operators.binary(tokens.from(first), left, symbol, it));
        } else if (first.is(".") || (first.is("?") && !tokens.peek(1).spaced())) {
            subjectPending = true;
            body = parser.blocks.lines();
        } else if (first.is("`")) {
            Expr function = parser.expressions.infixFunction();
            Expr right = parser.value();
            body = new Term.Value(tokens.from(first).call(function, it, right));
        } else {
            tokens.next();
            Expr right = parser.value();
            body = new Term.Value(parser.operators.binary(tokens.from(first), it, first.text(), right));
        }
        scope.usesIt = true;
        return parser.functions.close(tokens.from(first), List.of(), List.of(), body, "~>");
    }
}
