package dev.ramjet.internal.eval;

/** What code gives, or a slot holds, in place of a value. A pipeline never sees one. */
enum Signal {
    /** A statement ended, and the next one runs. Any value from a statement is what its function returns. */
    NEXT,
    BREAK,
    CONTINUE,
    /** An optional link met null or undefined, so the rest of its chain is skipped. */
    SKIPPED,
    /** A variable whose declaration has not run yet. */
    UNSET
}
