package dev.ramjet.internal.value;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** A {@code Date}: milliseconds since 1970 began in UTC, or NaN for an invalid one. */
public final class JsDate {
    private static final double LIMIT = 8.64e15;

    private double time;

    public JsDate(double time) {
        setTime(time);
    }

    public double time() {
        return time;
    }

    public void setTime(double time) {
        this.time = Math.abs(time) <= LIMIT ? (double) (long) time : Double.NaN;
    }

    public boolean isValid() {
        return !Double.isNaN(time);
    }

    /** The date, which must be valid, on the clocks of a zone. */
    public ZonedDateTime in(ZoneId zone) {
        return Instant.ofEpochMilli((long) time).atZone(zone);
    }

    /** The form {@code 2024-01-31T12:00:00.000Z}, or a {@code RangeError} if it is invalid. */
    public String toIsoString() {
        if (!isValid()) {
            throw Thrown.rangeError("Invalid time value");
        }
        ZonedDateTime utc = in(ZoneOffset.UTC);
        int year = utc.getYear();
        String yearText = year >= 0 && year <= 9999 ? pad(year, 4) : (year < 0 ? "-" : "+") + pad(Math.abs(year), 6);
        return yearText + "-" + pad(utc.getMonthValue(), 2) + "-" + pad(utc.getDayOfMonth(), 2) + "T"
                + pad(utc.getHour(), 2) + ":" + pad(utc.getMinute(), 2) + ":" + pad(utc.getSecond(), 2) + "."
                + pad(utc.getNano() / 1_000_000, 3) + "Z";
    }

    /** The date in a {@link DateTimeFormatter} pattern, in English, or "Invalid Date". */
    public String format(String pattern, ZoneId zone) {
        return isValid() ? DateTimeFormatter.ofPattern(pattern, Locale.US).format(in(zone)) : "Invalid Date";
    }

    @Override
    public String toString() {
        return format("EEE MMM dd uuuu HH:mm:ss 'GMT'xx (zzzz)", ZoneId.systemDefault());
    }

    private static String pad(int number, int width) {
        String digits = Integer.toString(number);
        return "0".repeat(width - digits.length()) + digits;
    }
}
