/** One run of a pipeline: its stages loaded, its input fed in and its results printed. */
@NullMarked
package dev.ramjet.internal.cli.run;

import org.jspecify.annotations.NullMarked;
