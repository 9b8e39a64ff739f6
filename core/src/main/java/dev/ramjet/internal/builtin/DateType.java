package dev.ramjet.internal.builtin;

import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.JsDate;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** {@code Date}. Local time is that of the JVM's default zone. */
final class DateType {
    static final Table METHODS = new Table("Date.prototype");
    static final Table STATICS = new Table("Date");

    private static final List<String> FIELDS =
            List.of("FullYear", "Month", "Date", "Hours", "Minutes", "Seconds", "Milliseconds");

    static {
        STATICS.function("now", 0, args -> (double) System.currentTimeMillis());
        STATICS.function("parse", 1, args -> DateParser.parse(args.text(0)));
        STATICS.function("UTC", 7, args -> fromArguments(args, ZoneOffset.UTC));

        Table.Methods<JsDate> methods = METHODS.methods(JsDate.class, "a Date");
        addFields(methods, "", ZoneId::systemDefault);
        addFields(methods, "UTC", () -> ZoneOffset.UTC);
        methods.add("getTime", 0, (self, args) -> self.time());
        methods.add("valueOf", 0, (self, args) -> self.time());
        methods.add("setTime", 1, (self, args) -> {
            self.setTime(args.number(0));
            return self.time();
        });
        methods.add(
                "getTimezoneOffset",
                0,
                (self, args) -> self.isValid()
                        ? -self.in(ZoneId.systemDefault()).getOffset().getTotalSeconds() / 60.0
                        : Double.NaN);
        methods.add("toISOString", 0, (self, args) -> self.toIsoString());
        methods.add("toJSON", 1, (self, args) -> self.isValid() ? self.toIsoString() : null);
        methods.add("toUTCString", 0, (self, args) -> self.format("EEE, dd MMM uuuu HH:mm:ss 'GMT'", ZoneOffset.UTC));
        methods.add("toDateString", 0, (self, args) -> self.format("EEE MMM dd uuuu", ZoneId.systemDefault()));
        methods.add("toTimeString", 0, (self, args) -> self.format("HH:mm:ss 'GMT'xx (zzzz)", ZoneId.systemDefault()));
        methods.add("toLocaleString", 0, (self, args) -> new LocaleDates(args, true, true).format(self));
        methods.add("toLocaleDateString", 0, (self, args) -> new LocaleDates(args, true, false).format(self));
        methods.add("toLocaleTimeString", 0, (self, args) -> new LocaleDates(args, false, true).format(self));
    }

    private DateType() {}

    static JsDate construct(Arguments args) {
        if (args.count() == 1) {
            Object value = Coerce.toPrimitive(args.get(0), false);
            return new JsDate(value instanceof String text ? DateParser.parse(text) : Coerce.toNumber(value));
        }
        return new JsDate(
                args.count() == 0 ? (double) System.currentTimeMillis() : fromArguments(args, ZoneId.systemDefault()));
    }

    /** The time of seven fields, from year to milliseconds with January as 0. A field out of range carries over. */
    static double time(double[] fields, ZoneId zone) {
        long[] whole = new long[fields.length];
        for (int i = 0; i < fields.length; i++) {
            if (!Double.isFinite(fields[i])) {
                return Double.NaN;
            }
            whole[i] = (long) fields[i];
        }
        try {
            Instant instant = LocalDate.of(0, 1, 1)
                    .atStartOfDay()
                    .plusYears(whole[0])
                    .plusMonths(whole[1])
                    .plusDays(whole[2] - 1)
                    .plusHours(whole[3])
                    .plusMinutes(whole[4])
                    .plusSeconds(whole[5])
                    .plus(whole[6], ChronoUnit.MILLIS)
                    .atZone(zone)
                    .toInstant();
            return new JsDate((double) instant.toEpochMilli()).time();
        } catch (DateTimeException | ArithmeticException outOfRange) {
            return Double.NaN;
        }
    }

    private static double fromArguments(Arguments args, ZoneId zone) {
        double[] fields = {Double.NaN, 0, 1, 0, 0, 0, 0};
        for (int i = 0; i < fields.length && i < args.count(); i++) {
            fields[i] = args.number(i);
        }
        fields[0] += fields[0] >= 0 && fields[0] < 100 ? 1900 : 0;
        return time(fields, zone);
    }

    private static void addFields(Table.Methods<JsDate> methods, String infix, Supplier<ZoneId> zone) {
        for (int i = 0; i < FIELDS.size(); i++) {
            int field = i;
            // A setter also takes the smaller fields, up to the end of the date or of the time.
            int length = (field < 3 ? 3 : 7) - field;
            methods.add("get" + infix + FIELDS.get(field), 0, (self, args) -> fields(self, zone.get())[field]);
            methods.add("set" + infix + FIELDS.get(field), length, (self, args) -> {
                // Only setting the year revives an invalid date.
                double[] fields =
                        field == 0 && !self.isValid() ? new double[] {0, 0, 1, 0, 0, 0, 0} : fields(self, zone.get());
                for (int k = 0; k < Math.max(1, Math.min(length, args.count())); k++) {
                    fields[field + k] = args.number(k);
                }
                self.setTime(time(fields, zone.get()));
                return self.time();
            });
        }
        methods.add(
                "get" + infix + "Day",
                0,
                (self, args) ->
                        self.isValid() ? self.in(zone.get()).getDayOfWeek().getValue() % 7 : Double.NaN);
    }

    private static double[] fields(JsDate date, ZoneId zone) {
        if (!date.isValid()) {
            double[] fields = new double[FIELDS.size()];
            Arrays.fill(fields, Double.NaN);
            return fields;
        }
        ZonedDateTime t = date.in(zone);
        return new double[] {
            t.getYear(),
            t.getMonthValue() - 1,
            t.getDayOfMonth(),
            t.getHour(),
            t.getMinute(),
            t.getSecond(),
            t.getNano() / 1e6
        };
    }
}
