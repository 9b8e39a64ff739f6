/** Results for people: the HTML report, the manual's tables and chart, and comparisons. */
@NullMarked
package dev.ramjet.benchmarks.report;

import org.jspecify.annotations.NullMarked;
