/** Result files: what was measured, and on what. */
@NullMarked
package dev.ramjet.benchmarks.result;

import org.jspecify.annotations.NullMarked;
