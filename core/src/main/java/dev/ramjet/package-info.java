/** Ramjet's API: declared pipelines, streamed JSON, the typed functions and run-time pipelines. */
@NullMarked
package dev.ramjet;

import org.jspecify.annotations.NullMarked;
