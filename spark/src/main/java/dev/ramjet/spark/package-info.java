/** Runs declared pipelines on Apache Spark. */
@NullMarked
package dev.ramjet.spark;

import org.jspecify.annotations.NullMarked;
