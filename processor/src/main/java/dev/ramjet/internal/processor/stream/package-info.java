/** The stream core: how lists that exist only at run time become loops, one pass wherever possible. */
@NullMarked
package dev.ramjet.internal.processor.stream;

import org.jspecify.annotations.NullMarked;
