/** The output types: how a result becomes bytes. */
@NullMarked
package dev.ramjet.internal.cli.write;

import org.jspecify.annotations.NullMarked;
