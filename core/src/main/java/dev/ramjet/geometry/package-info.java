/** Rotated rectangles and their bounds. The y axis points down, and angles are degrees clockwise. */
@NullMarked
package dev.ramjet.geometry;

import org.jspecify.annotations.NullMarked;
