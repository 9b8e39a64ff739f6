/** The library at compile time: the few functions that need code of their own, and the rest as compositions. */
@NullMarked
package dev.ramjet.internal.processor.functions;

import org.jspecify.annotations.NullMarked;
