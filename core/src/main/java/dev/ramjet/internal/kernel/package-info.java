/** The arithmetic of rotated rectangles: scalar and vector twins that agree bit for bit, and the choice between them. */
@NullMarked
package dev.ramjet.internal.kernel;

import org.jspecify.annotations.NullMarked;
