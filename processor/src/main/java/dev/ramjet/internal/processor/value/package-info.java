/** The symbolic values that a pipeline is evaluated over at compile time, and how they are held in Java variables. */
@NullMarked
package dev.ramjet.internal.processor.value;

import org.jspecify.annotations.NullMarked;
