/** Compiles one method: stages it until nothing more is learned, splits it for cores, and adds it to its class. */
@NullMarked
package dev.ramjet.internal.processor.compile;

import org.jspecify.annotations.NullMarked;
