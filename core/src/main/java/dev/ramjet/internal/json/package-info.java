/** Turns JSON into values, building only the parts that are needed, and values into JSON. */
@NullMarked
package dev.ramjet.internal.json;

import org.jspecify.annotations.NullMarked;
