/** The writers from the loop form to Java source: scalar, and vector on top of it. */
@NullMarked
package dev.ramjet.internal.processor.write;

import org.jspecify.annotations.NullMarked;
