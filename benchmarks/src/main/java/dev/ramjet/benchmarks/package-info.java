/** The benchmark command: it picks workloads, has them measured, and writes the reports. */
@NullMarked
package dev.ramjet.benchmarks;

import org.jspecify.annotations.NullMarked;
