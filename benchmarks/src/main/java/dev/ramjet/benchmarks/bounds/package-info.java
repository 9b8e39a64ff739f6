/** The bounds of rotated rectangles. */
@NullMarked
package dev.ramjet.benchmarks.bounds;

import org.jspecify.annotations.NullMarked;
