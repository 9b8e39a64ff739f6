/** Reads LiveScript into the syntax tree, as the JavaScript that it means. */
@NullMarked
package dev.ramjet.internal.syntax.ls;

import org.jspecify.annotations.NullMarked;
