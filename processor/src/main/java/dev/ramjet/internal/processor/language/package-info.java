/** The staged interpreter: JavaScript's expressions, statements and operators over symbolic values. */
@NullMarked
package dev.ramjet.internal.processor.language;

import org.jspecify.annotations.NullMarked;
