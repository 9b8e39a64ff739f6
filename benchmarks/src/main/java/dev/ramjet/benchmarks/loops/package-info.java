/** Pipelines over arrays of longs: the strymonas suite and the sum of even squares, one file for each rival. */
@NullMarked
package dev.ramjet.benchmarks.loops;

import org.jspecify.annotations.NullMarked;
