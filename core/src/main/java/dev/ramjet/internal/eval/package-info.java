/** The evaluator: it compiles a syntax tree once to a tree of closures, with variables resolved to slots. */
@NullMarked
package dev.ramjet.internal.eval;

import org.jspecify.annotations.NullMarked;
