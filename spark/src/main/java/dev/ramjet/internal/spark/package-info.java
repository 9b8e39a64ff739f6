/** Cuts files into splits, and runs work over them on Spark with the results and errors of a run in order. */
@NullMarked
package dev.ramjet.internal.spark;

import org.jspecify.annotations.NullMarked;
