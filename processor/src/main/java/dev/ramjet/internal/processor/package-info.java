/** The annotation processor's entry: finds pipeline interfaces and writes their classes. */
@NullMarked
package dev.ramjet.internal.processor;

import org.jspecify.annotations.NullMarked;
