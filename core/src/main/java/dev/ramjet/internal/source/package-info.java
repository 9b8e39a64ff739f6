/** What stands behind a Json source: its input, and the conversion of tokens to Java values. */
@NullMarked
package dev.ramjet.internal.source;

import org.jspecify.annotations.NullMarked;
