/** Writes the class that reads a Json source into reusable slots, taking only the fields that a pipeline asks for. */
@NullMarked
package dev.ramjet.internal.processor.json;

import org.jspecify.annotations.NullMarked;
