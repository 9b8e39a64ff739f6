/** The inputs that the options name, and the input types other than JSON. */
@NullMarked
package dev.ramjet.internal.cli.read;

import org.jspecify.annotations.NullMarked;
