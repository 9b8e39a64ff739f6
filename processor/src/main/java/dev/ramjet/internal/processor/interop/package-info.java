/** The border with Java: its values as a pipeline sees them, a pipeline's values as declared Java types, and calls. */
@NullMarked
package dev.ramjet.internal.processor.interop;

import org.jspecify.annotations.NullMarked;
