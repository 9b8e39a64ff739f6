/** The table of options, and the parsing, help and shell completion that it drives. */
@NullMarked
package dev.ramjet.internal.cli.options;

import org.jspecify.annotations.NullMarked;
