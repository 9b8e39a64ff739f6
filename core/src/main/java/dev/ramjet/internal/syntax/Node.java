package dev.ramjet.internal.syntax;

/** Any part of a syntax tree. {@link Tree} walks over them. */
public sealed interface Node permits Expr, Stmt, Pattern {
    Span span();
}
