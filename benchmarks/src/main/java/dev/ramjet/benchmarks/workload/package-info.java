/** What a benchmark is: a workload, the rivals that compute it, and when their answers agree. */
@NullMarked
package dev.ramjet.benchmarks.workload;

import org.jspecify.annotations.NullMarked;
