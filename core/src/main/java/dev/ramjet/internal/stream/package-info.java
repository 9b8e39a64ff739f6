/** Runs a plan over a source of elements: fused, pruned, and on several threads. */
@NullMarked
package dev.ramjet.internal.stream;

import org.jspecify.annotations.NullMarked;
