package dev.ramjet.internal.syntax.ls;

import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.Pattern;
import dev.ramjet.internal.syntax.Stmt;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Parsed LiveScript whose use is not yet known. Everything there has a value, so {@link Lowering} makes a term into an
 * expression or into statements, as its place demands.
 */
sealed interface Term {
    record Value(Expr expr) implements Term {}

    record Block(Code code, List<Term> lines) implements Term {}

    record If(Code code, Expr test, Term then, @Nullable Term otherwise) implements Term {}

    /** A loop, whose value is the list of its body's values. */
    record Loop(Code code, Header header, Term body) implements Term {}

    record Try(
            Code code,
            Term body,
            @Nullable Pattern error,
            Term handler,
            @Nullable Term cleanup) implements Term {}

    /** {@code return}, {@code throw}, {@code break} or {@code continue}. */
    record Jump(Stmt statement) implements Term {}

    /** {@code function name}, which as a statement is declared from the start of its block. */
    record Named(String name, Expr.Lambda function) implements Term {}

    /** The part of a loop that says what to repeat over. */
    interface Header {
        List<Stmt> around(List<Stmt> body);
    }
}
