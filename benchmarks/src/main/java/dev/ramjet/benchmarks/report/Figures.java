package dev.ramjet.benchmarks.report;

import dev.ramjet.benchmarks.result.Measurement;
import java.math.BigDecimal;
import java.math.MathContext;

/** How numbers and text are written in every report. Three digits are all that a benchmark can vouch for. */
final class Figures {
    static final String NONE = "–";

    private Figures() {}

    static String number(double value) {
        return digits(value, 3);
    }

    static String ratio(double value) {
        return digits(value, value < 1 ? 2 : 3) + "×";
    }

    private static String digits(double value, int count) {
        BigDecimal rounded = new BigDecimal(value, new MathContext(count));
        return rounded.setScale(rounded.scale() + count - rounded.precision()).toPlainString();
    }

    /** Returns the time of a whole run where the input is a file, and otherwise the time per element. */
    static String time(Measurement m) {
        return m.bytes() > 0 ? number(m.meanNanos() / 1e9) + " s" : number(m.nanosPerElement()) + " ns";
    }

    static String error(Measurement m) {
        return Double.isNaN(m.relativeError()) ? NONE : "±" + Math.round(100 * m.relativeError()) + "%";
    }

    /** Returns the bytes allocated per element in a JVM, and the peak memory of a process. */
    static String memory(Measurement m) {
        if (m.allocated() != null) {
            double bytes = m.allocated() / m.elements();
            return (bytes < 0.001 ? "< 0.001" : number(bytes)) + " B";
        }
        return m.peakMemory() == null ? NONE : number(m.peakMemory() / 1e6) + " MB";
    }

    static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
