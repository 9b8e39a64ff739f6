package dev.ramjet.internal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression, with JavaScript's meaning whichever syntax it was written in. */
public sealed interface Expr extends Node {
    /**
     * A {@code Double}, {@code String} or {@code Boolean}, or null. {@code undefined} is a {@link Name}. A decimal
     * integer beyond 2^53 is a {@code Long} or {@code BigInteger}, so that it equals the same digits in the data.
     */
    record Literal(Span span, @Nullable Object value) implements Expr {}

    record Regex(Span span, String pattern, String flags) implements Expr {
        /** From the text {@code /pattern/flags}. */
        public static Regex of(Span span, String text) {
            int slash = text.lastIndexOf('/');
            return new Regex(span, text.substring(1, slash), text.substring(slash + 1));
        }
    }

    /** A template string. There is one more text than there are values. */
    record Template(Span span, List<String> texts, List<Expr> values) implements Expr {}

    /** A variable, or one of {@code this} and {@code arguments}. */
    record Name(Span span, String name) implements Expr {}

    record ArrayOf(Span span, List<Expr> items) implements Expr {}

    record ObjectOf(Span span, List<Entry> entries) implements Expr {}

    /** A property of an object literal. A plain key is a string literal; a {@link Spread} value has no key. */
    record Entry(@Nullable Expr key, Expr value) {}

    /** {@code ...value}, only as an array item, an argument or an entry's value. */
    record Spread(Span span, Expr value) implements Expr {}

    /**
     * A function. An expression body is a single {@link Stmt.Return}.
     *
     * @param name the name by which the function can call itself
     * @param arrow whether {@code this} and {@code arguments} are those of the enclosing function
     */
    record Lambda(
            Span span, @Nullable String name, List<Pattern> parameters, List<Stmt> body, boolean arrow, boolean async)
            implements Expr {}

    /** {@code target[key]}. In {@code target.name} the key is a string literal. Optional is {@code ?.}. */
    record Member(Span span, Expr target, Expr key, boolean optional) implements Expr {}

    record Call(Span span, Expr callee, List<Expr> arguments, boolean optional) implements Expr {}

    /** Members and calls of which some are optional: where one meets null or undefined, this whole is undefined. */
    record OptionalChain(Span span, Expr chain) implements Expr {}

    record New(Span span, Expr callee, List<Expr> arguments) implements Expr {}

    record Unary(Span span, UnaryOperator operator, Expr operand) implements Expr {}

    record Binary(Span span, BinaryOperator operator, Expr left, Expr right) implements Expr {}

    record Conditional(Span span, Expr test, Expr then, Expr otherwise) implements Expr {}

    /** {@code target = value}, or with an operator {@code target += value}. */
    record Assign(Span span, Pattern target, @Nullable BinaryOperator operator, Expr value) implements Expr {}

    /** {@code ++} (a delta of 1) or {@code --} (-1) on a name or a member. */
    record Update(Span span, Expr target, int delta, boolean prefix) implements Expr {}

    /** The comma operator. */
    record Sequence(Span span, List<Expr> items) implements Expr {}

    record Await(Span span, Expr value) implements Expr {}
}
