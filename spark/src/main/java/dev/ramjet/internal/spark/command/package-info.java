/** The ramjet command on Spark: a driver that plans and prints, and executors that read. */
@NullMarked
package dev.ramjet.internal.spark.command;

import org.jspecify.annotations.NullMarked;
