/** Says of a pipeline's functions what can stream, what must be held, and which fields are read. */
@NullMarked
package dev.ramjet.internal.plan;

import org.jspecify.annotations.NullMarked;
