/** Times rivals, with JMH or as processes, and checks their answers. */
@NullMarked
package dev.ramjet.benchmarks.measure;

import org.jspecify.annotations.NullMarked;
