/** JavaScript's standard globals and the methods of its values, none of which reaches outside the pipeline. */
@NullMarked
package dev.ramjet.internal.builtin;

import org.jspecify.annotations.NullMarked;
