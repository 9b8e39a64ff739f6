/** The algorithms on typed lists and maps that both {@code R} and the pipeline language run. None changes an argument, and every result is a new collection. */
@NullMarked
package dev.ramjet.internal.collection;

import org.jspecify.annotations.NullMarked;
