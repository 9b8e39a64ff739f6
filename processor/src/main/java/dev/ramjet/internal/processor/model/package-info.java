/** What the user declared, read from the Java compiler's model in a way that holds for javac and ecj. */
@NullMarked
package dev.ramjet.internal.processor.model;

import org.jspecify.annotations.NullMarked;
