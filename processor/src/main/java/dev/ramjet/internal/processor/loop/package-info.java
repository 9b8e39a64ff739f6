/** The loop form: a small structured language between the staged interpreter and Java, and what is known about it. */
@NullMarked
package dev.ramjet.internal.processor.loop;

import org.jspecify.annotations.NullMarked;
