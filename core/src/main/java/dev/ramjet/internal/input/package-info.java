/** Opens input: compression, encodings, limits, JSON paths, and reading JSON Lines on several threads. */
@NullMarked
package dev.ramjet.internal.input;

import org.jspecify.annotations.NullMarked;
