/** The one definition of every function in the pipeline language, grouped by what the functions do. */
@NullMarked
package dev.ramjet.internal.library;

import org.jspecify.annotations.NullMarked;
