/** Reads JavaScript into the syntax tree, and writes the tree as JavaScript. */
@NullMarked
package dev.ramjet.internal.syntax.js;

import org.jspecify.annotations.NullMarked;
