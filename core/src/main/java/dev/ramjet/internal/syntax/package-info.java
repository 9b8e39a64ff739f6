/** The one syntax tree that JavaScript and LiveScript parse to, and the places in the text that it came from. */
@NullMarked
package dev.ramjet.internal.syntax;

import org.jspecify.annotations.NullMarked;
