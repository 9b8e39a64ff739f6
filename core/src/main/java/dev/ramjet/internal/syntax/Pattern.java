package dev.ramjet.internal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a value goes: a parameter, a declared variable or the left of an assignment. */
public sealed interface Pattern extends Node {
    /** The name or property that an expression denotes, as the target of an assignment. */
    static Pattern assignable(Expr target) {
        if (target instanceof Expr.Member member) return new Store(member.span(), member);
        if (target instanceof Expr.Name name && !name.name().equals("this")) {
            return new Bind(name.span(), name.name());
        }
        throw new SourceException(target.span(), "this cannot be assigned to");
    }

    record Bind(Span span, String name) implements Pattern {}

    /** A property as the target of an assignment. */
    record Store(Span span, Expr.Member member) implements Pattern {}

    /** {@code target = fallback}: the fallback stands in for undefined. */
    record Default(Span span, Pattern target, Expr fallback) implements Pattern {}

    /** {@code ...target}, only as the last parameter or the last of {@link Items}. */
    record Rest(Span span, Pattern target) implements Pattern {}

    /** An item that is passed over, as in {@code [, second]}. */
    record Skip(Span span) implements Pattern {}

    record Items(Span span, List<Pattern> items) implements Pattern {}

    record Fields(Span span, List<Field> fields, @Nullable Pattern rest) implements Pattern {}

    /** One property of {@link Fields}. A plain key is a string literal. */
    record Field(Expr key, Pattern target) {}
}
