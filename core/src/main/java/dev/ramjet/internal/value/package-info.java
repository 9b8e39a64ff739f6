/** JavaScript's values, and the conversions, operators and property access that are defined on them. */
@NullMarked
package dev.ramjet.internal.value;

import org.jspecify.annotations.NullMarked;
