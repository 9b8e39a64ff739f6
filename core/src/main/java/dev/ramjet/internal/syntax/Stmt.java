package dev.ramjet.internal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement of a function body or a script. */
public sealed interface Stmt extends Node {
    /** How a variable is declared. A {@code FUNCTION} has its value from the start of its block. */
    enum Kind {
        CONST,
        LET,
        VAR,
        FUNCTION
    }

    record Evaluate(Span span, Expr value) implements Stmt {}

    /** One variable or pattern. {@code let a, b} is two of these, in the same block. */
    record Declare(
            Span span, Kind kind, Pattern target, @Nullable Expr value) implements Stmt {}

    record Return(Span span, @Nullable Expr value) implements Stmt {}

    record If(Span span, Expr test, Stmt then, @Nullable Stmt otherwise) implements Stmt {}

    record Block(Span span, List<Stmt> body) implements Stmt {}

    /** {@code for (;;)} and {@code while}; {@code do … while} when the test is not first. */
    record Loop(
            Span span,
            List<Stmt> init,
            @Nullable Expr test,
            @Nullable Expr step,
            Stmt body,
            boolean testFirst) implements Stmt {}

    /** {@code for … of}, or {@code for … in} when over keys. The kind is null where the target is not declared here. */
    record ForEach(Span span, @Nullable Kind kind, Pattern target, Expr source, boolean keys, Stmt body)
            implements Stmt {}

    record Switch(Span span, Expr subject, List<Case> cases) implements Stmt {}

    /** A case of a {@link Switch}; the default has no test. */
    record Case(@Nullable Expr test, List<Stmt> body) {}

    record Break(Span span) implements Stmt {}

    record Continue(Span span) implements Stmt {}

    record Throw(Span span, Expr value) implements Stmt {}

    record Try(
            Span span,
            Block body,
            @Nullable Pattern error,
            @Nullable Block handler,
            @Nullable Block cleanup) implements Stmt {}
}
