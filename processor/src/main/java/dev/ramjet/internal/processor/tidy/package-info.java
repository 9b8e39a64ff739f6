/** Rewrites of the loop form that keep its meaning and leave the code that a person would write. */
@NullMarked
package dev.ramjet.internal.processor.tidy;

import org.jspecify.annotations.NullMarked;
