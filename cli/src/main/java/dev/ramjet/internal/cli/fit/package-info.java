/** The fit command: whether shapes stay inside an outline. */
@NullMarked
package dev.ramjet.internal.cli.fit;

import org.jspecify.annotations.NullMarked;
