package dev.ramjet.internal.syntax.js;

import dev.ramjet.internal.syntax.BinaryOperator;
import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.Pattern;
import dev.ramjet.internal.syntax.SourceException;
import dev.ramjet.internal.syntax.UnaryOperator;
import dev.ramjet.internal.syntax.js.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses operators, from the comma down to members and calls. */
final class Expressions {
    private final Parser parser;
    private final Tokens tokens;

    Expressions(Parser parser, Tokens tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    Expr sequence() {
        Token first = tokens.peek();
        Expr item = assignment();
        if (!tokens.at(",")) return item;
        List<Expr> items = new ArrayList<>(List.of(item));
        while (tokens.accept(",")) items.add(assignment());
        return new Expr.Sequence(tokens.from(first), items);
    }

    /** Any expression but a bare sequence. */
    Expr assignment() {
        tokens.enter();
        Token first = tokens.peek();
        if (parser.functions.atArrow()) return tokens.leave(parser.functions.arrow());
        if ((first.is("[") || first.is("{")) && tokens.after(0).is("=")) {
            Pattern target = parser.patterns.target(false);
            tokens.expect("=");
            Expr value = assignment();
            return tokens.leave(new Expr.Assign(tokens.from(first), target, null, value));
        }
        Expr left = binary(0);
        if (tokens.accept("?")) {
            Expr then = assignment();
            tokens.expect(":");
            Expr otherwise = assignment();
            return tokens.leave(new Expr.Conditional(tokens.from(first), left, then, otherwise));
        }
        BinaryOperator compound = compoundOperator(tokens.peek());
        if (compound == null && !tokens.at("=")) return tokens.leave(left);
        Pattern target = Pattern.assignable(left);
        tokens.next();
        Expr value = assignment();
        return tokens.leave(new Expr.Assign(tokens.from(first), target, compound, value));
    }

    /** Operands joined by operators that bind tighter than {@code floor}. */
    private Expr binary(int floor) {
        Token first = tokens.peek();
        Expr left = unary();
        while (true) {
            Token symbol = tokens.peek();
            BinaryOperator operator = binaryOperator(symbol);
            if (operator == null || operator.precedence() <= floor) return left;
            tokens.next();
            tokens.enter();
            Token second = tokens.peek();
            Expr right = tokens.leave(binary(operator.precedence() - (operator == BinaryOperator.POWER ? 1 : 0)));
            if (isAmbiguous(operator, left, first, true) || isAmbiguous(operator, right, second, false)) {
                throw new SourceException(symbol.span(), "'" + symbol.text() + "' needs parentheses here");
            }
            left = new Expr.Binary(tokens.from(first), operator, left, right);
        }
    }

    /** JavaScript refuses {@code -a ** b} and {@code a ?? b || c}. An operand in parentheses starts after its token. */
    private static boolean isAmbiguous(BinaryOperator operator, Expr operand, Token first, boolean onLeft) {
        if (operand.span().start() != first.span().start()) return false;
        if (operator == BinaryOperator.POWER) {
            return onLeft && (operand instanceof Expr.Unary || operand instanceof Expr.Await);
        }
        return operator == BinaryOperator.COALESCE
                && operand instanceof Expr.Binary inner
                && (inner.operator() == BinaryOperator.AND || inner.operator() == BinaryOperator.OR);
    }

    private Expr unary() {
        Token first = tokens.peek();
        UnaryOperator operator = unaryOperator(first);
        boolean update = first.is("++") || first.is("--");
        if (operator == null && !update && !parser.functions.atAwait()) {
            Expr operand = chain();
            if (tokens.peek().startsLine() || !(tokens.at("++") || tokens.at("--"))) return operand;
            return update(first, operand, tokens.next(), false);
        }
        tokens.next();
        tokens.enter();
        Expr operand = tokens.leave(unary());
        if (operator != null) return new Expr.Unary(tokens.from(first), operator, operand);
        return update ? update(first, operand, first, true) : new Expr.Await(tokens.from(first), operand);
    }

    private Expr update(Token first, Expr target, Token symbol, boolean prefix) {
        Pattern.assignable(target);
        return new Expr.Update(tokens.from(first), target, symbol.is("++") ? 1 : -1, prefix);
    }

    /** An operand with the members and calls that follow it. */
    Expr chain() {
        tokens.recursion.enterExpression(tokens.peek().span());
        Token first = tokens.peek();
        Expr value = first.is("new") ? construction() : parser.operands.operand();
        boolean anyOptional = false;
        while (true) {
            boolean optional = tokens.accept("?.");
            anyOptional |= optional;
            if (tokens.accept("(")) {
                List<Expr> arguments = items(")");
                value = new Expr.Call(tokens.from(first), value, arguments, optional);
            } else if (optional || tokens.at(".") || tokens.at("[")) {
                value = member(first, value, optional);
            } else if (tokens.peek().opensTemplate()) {
                throw tokens.unsupported("tagged templates");
            } else {
                tokens.recursion.leaveExpression();
                return anyOptional ? new Expr.OptionalChain(value.span(), value) : value;
            }
        }
    }

    private Expr member(Token first, Expr target, boolean optional) {
        Expr key;
        if (tokens.accept("[")) {
            key = sequence();
            tokens.expect("]");
        } else {
            if (!optional) tokens.expect(".");
            if (tokens.peek().kind() != Kind.WORD) throw tokens.expected("a property name");
            Token name = tokens.next();
            key = new Expr.Literal(name.span(), name.text());
        }
        return new Expr.Member(tokens.from(first), target, key, optional);
    }

    private Expr construction() {
        tokens.enter();
        Token first = tokens.next();
        if (tokens.at(".")) throw tokens.unsupported("meta-properties");
        Token start = tokens.peek();
        Expr callee = start.is("new") ? construction() : parser.operands.operand();
        while (tokens.at(".") || tokens.at("[")) callee = member(start, callee, false);
        List<Expr> arguments = tokens.accept("(") ? items(")") : List.of();
        return tokens.leave(new Expr.New(tokens.from(first), callee, arguments));
    }

    /** Arguments or an array's items, up to and including the closing bracket. */
    List<Expr> items(String closer) {
        List<Expr> items = new ArrayList<>();
        while (!tokens.accept(closer)) {
            if (tokens.at(",") && closer.equals("]")) throw tokens.unsupported("arrays with holes");
            items.add(tokens.at("...") ? spread() : assignment());
            tokens.separator(closer);
        }
        return items;
    }

    Expr spread() {
        Token first = tokens.next();
        Expr value = assignment();
        return new Expr.Spread(tokens.from(first), value);
    }

    private static @Nullable UnaryOperator unaryOperator(Token token) {
        for (UnaryOperator operator : UnaryOperator.values()) {
            if (token.is(operator.symbol())) return operator;
        }
        return null;
    }

    private static @Nullable BinaryOperator binaryOperator(Token token) {
        return token.kind() == Kind.SYMBOL || token.kind() == Kind.WORD ? BinaryOperator.of(token.text()) : null;
    }

    /** The operator in {@code +=}. Comparisons, which also end in {@code =}, have been taken before this is asked. */
    private static @Nullable BinaryOperator compoundOperator(Token token) {
        String text = token.text();
        if (token.kind() != Kind.SYMBOL || !text.endsWith("=")) return null;
        return BinaryOperator.of(text.substring(0, text.length() - 1));
    }
}
