/** The ramjet command: picks what to run, and turns each failure into a message and an exit status. */
@NullMarked
package dev.ramjet.internal.cli;

import org.jspecify.annotations.NullMarked;
