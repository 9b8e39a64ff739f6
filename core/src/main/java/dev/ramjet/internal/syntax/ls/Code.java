package dev.ramjet.internal.syntax.ls;

import dev.ramjet.internal.syntax.BinaryOperator;
import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.Pattern;
import dev.ramjet.internal.syntax.Span;
import dev.ramjet.internal.syntax.Stmt;
import dev.ramjet.internal.syntax.UnaryOperator;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the JavaScript that a piece of LiveScript stands for. Every node points back at that piece. */
record Code(Span span) {
    Expr name(String name) {
        return new Expr.Name(span, name);
    }

    Expr undefined() {
        return name("undefined");
    }

    Expr literal(@Nullable Object value) {
        return new Expr.Literal(span, value);
    }

    Expr number(double value) {
        return value < 0 ? unary(UnaryOperator.NEGATE, literal(-value)) : literal(value);
    }

    Expr array(List<Expr> items) {
        return new Expr.ArrayOf(span, items);
    }

    Expr.Member index(Expr target, Expr key) {
        return new Expr.Member(span, target, key, false);
    }

    Expr.Member member(Expr target, String key) {
        return index(target, literal(key));
    }

    Expr call(Expr callee, Expr... arguments) {
        return new Expr.Call(span, callee, List.of(arguments), false);
    }

    Expr method(Expr target, String name, Expr... arguments) {
        return call(member(target, name), arguments);
    }

    /** A call such as {@code Object.assign(a, b)} or {@code R.pipe(f, g)}. */
    Expr global(String owner, String name, Expr... arguments) {
        return method(name(owner), name, arguments);
    }

    Expr unary(UnaryOperator operator, Expr operand) {
        return new Expr.Unary(span, operator, operand);
    }

    Expr not(Expr operand) {
        return unary(UnaryOperator.NOT, operand);
    }

    Expr binary(Expr left, BinaryOperator operator, Expr right) {
        return new Expr.Binary(span, operator, left, right);
    }

    Expr exists(Expr value) {
        return binary(value, BinaryOperator.LOOSE_NOT_EQUAL, literal(null));
    }

    Expr choice(Expr test, Expr then, Expr otherwise) {
        return new Expr.Conditional(span, test, then, otherwise);
    }

    Pattern bind(String name) {
        return new Pattern.Bind(span, name);
    }

    Expr assign(Pattern target, Expr value) {
        return new Expr.Assign(span, target, null, value);
    }

    Expr store(Expr target, String key, Expr value) {
        return assign(new Pattern.Store(span, member(target, key)), value);
    }

    Expr arrow(List<String> parameters, Expr result) {
        List<Pattern> patterns = new ArrayList<>();
        for (String parameter : parameters) patterns.add(bind(parameter));
        return new Expr.Lambda(span, null, patterns, List.of(new Stmt.Return(span, result)), true, false);
    }

    /** {@code (...args) => callee(...args)}: a function that keeps a method's object, and whose length is 0. */
    Expr forwarding(Expr callee) {
        Expr result = call(callee, new Expr.Spread(span, name("args$")));
        List<Pattern> all = List.of(new Pattern.Rest(span, bind("args$")));
        return new Expr.Lambda(span, null, all, List.of(new Stmt.Return(span, result)), true, false);
    }

    Stmt run(Expr value) {
        return new Stmt.Evaluate(span, value);
    }

    Stmt declare(String name, @Nullable Expr value) {
        return new Stmt.Declare(span, Stmt.Kind.VAR, bind(name), value);
    }

    Stmt.Block block(List<Stmt> body) {
        return new Stmt.Block(span, body);
    }

    /** The value of a number as written, with its sign, or null for any other expression. */
    static @Nullable Double constant(Expr expr) {
        boolean negated = expr instanceof Expr.Unary unary && unary.operator() == UnaryOperator.NEGATE;
        Expr operand = negated ? ((Expr.Unary) expr).operand() : expr;
        if (!(operand instanceof Expr.Literal literal && literal.value() instanceof Double value)) return null;
        return negated ? -value : value;
    }

    /** Whether an expression is so cheap and harmless that it may be written twice: a constant, a name, a short path. */
    static boolean isRepeatable(Expr expr) {
        Expr root = expr;
        for (int i = 0; i < 4 && root instanceof Expr.Member member && member.key() instanceof Expr.Literal; i++) {
            root = member.target();
        }
        return root instanceof Expr.Name || root instanceof Expr.Literal || constant(root) != null;
    }
}
