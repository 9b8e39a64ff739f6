/** Queries over JSON Lines, in one JVM and as whole processes. */
@NullMarked
package dev.ramjet.benchmarks.json;

import org.jspecify.annotations.NullMarked;
