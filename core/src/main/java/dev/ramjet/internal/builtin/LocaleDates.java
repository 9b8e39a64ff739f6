package dev.ramjet.internal.builtin;

import dev.ramjet.internal.value.JsDate;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes dates for people: {@code toLocaleDateString}, its kin and {@code Intl.DateTimeFormat}. It starts from the
 * locale's own pattern, takes out the fields that are not asked for, and sets the width of the rest.
 */
final class LocaleDates {
    private static final Set<String> OPTIONS = Set.of(
            "timeZone",
            "timeZoneName",
            "dateStyle",
            "timeStyle",
            "weekday",
            "year",
            "month",
            "day",
            "hour",
            "minute",
            "second",
            "hour12");
    private static final Pattern FIELD = Pattern.compile("(([a-zA-Z])\\2*)((?:'[^']*'|[^a-zA-Z'])*)");

    // Two facts that the JDK's locale data does not give: which languages put no comma between date and time, and which
    // pad days and months in their short style but not otherwise.
    private static final Set<String> SPACED = Set.of("fr", "sv", "ja", "zh", "ko", "fi", "cs", "tr");
    private static final Set<String> UNPADDED = Set.of("de", "ja", "nl", "nb", "cs", "da");

    private final Locale locale;
    private final LocaleOptions options;
    private final DateTimeFormatter formatter;

    /** The arguments are locale and options. The flags say what to show when the options do not. */
    LocaleDates(Arguments args, boolean date, boolean time) {
        locale = LocaleOptions.locale(args.get(0));
        options = new LocaleOptions(args.get(1), OPTIONS);
        String pattern = options.has("dateStyle") || options.has("timeStyle")
                ? localized(style("dateStyle"), style("timeStyle"))
                : fromFields(date, time);
        try {
            ZoneId zone = options.has("timeZone") ? ZoneId.of(options.text("timeZone")) : ZoneId.systemDefault();
            formatter = DateTimeFormatter.ofPattern(pattern, locale).withZone(zone);
        } catch (DateTimeException unknown) {
            throw options.invalid("timeZone");
        }
    }

    String format(JsDate date) {
        return date.isValid() ? formatter.format(Instant.ofEpochMilli((long) date.time())) : date.toString();
    }

    private @Nullable FormatStyle style(String name) {
        String style = options.choice(name, "full", "long", "medium", "short");
        return style.isEmpty() ? null : FormatStyle.valueOf(style.toUpperCase(Locale.ROOT));
    }

    private String localized(@Nullable FormatStyle date, @Nullable FormatStyle time) {
        // From JDK 20 a narrow space stands before AM and PM, where JavaScript engines keep a plain one.
        return DateTimeFormatterBuilder.getLocalizedDateTimePattern(date, time, IsoChronology.INSTANCE, locale)
                .replace('\u202f', ' ');
    }

    private String fromFields(boolean date, boolean time) {
        boolean hasDate = options.has("weekday") || options.has("year") || options.has("month") || options.has("day");
        boolean hasTime = options.has("hour") || options.has("minute") || options.has("second");
        boolean defaults = !(hasDate && date) && !(hasTime && time);
        StringJoiner pattern = new StringJoiner(SPACED.contains(locale.getLanguage()) ? " " : ", ");
        if (hasDate || (defaults && date)) {
            pattern.add(datePattern(defaults && date));
        }
        if (hasTime || (defaults && time)) {
            pattern.add(timePattern(defaults && time));
        }
        String zone = options.choice("timeZoneName", "short", "long");
        return pattern + (zone.isEmpty() ? "" : zone.equals("long") ? " zzzz" : " z");
    }

    private String datePattern(boolean all) {
        boolean words = width("month", false) > 2;
        String weekday = "E".repeat(width("weekday", false));
        Map<Character, Integer> widths = Map.of(
                'E', weekday.length(), 'y', width("year", all), 'M', width("month", all), 'd', width("day", all));
        String pattern = select(localized(words ? FormatStyle.FULL : FormatStyle.SHORT, null), widths);
        return words || weekday.isEmpty() ? pattern : pattern.isEmpty() ? weekday : weekday + ", " + pattern;
    }

    private String timePattern(boolean all) {
        boolean twelve =
                options.flag("hour12", localized(null, FormatStyle.MEDIUM).contains("h"));
        int hour = width("hour", all);
        StringJoiner pattern = new StringJoiner(":", "", twelve && hour > 0 ? " a" : "");
        for (String field : List.of(
                twelve ? "h".repeat(hour) : hour > 0 ? "HH" : "",
                width("minute", all) > 0 ? "mm" : "",
                width("second", all) > 0 ? "ss" : "")) {
            if (!field.isEmpty()) {
                pattern.add(field);
            }
        }
        return pattern.toString();
    }

    /** How many pattern letters a field takes: 0 to leave it out. */
    private int width(String field, boolean wanted) {
        boolean named = field.equals("month") || field.equals("weekday");
        String style = named
                ? options.choice(field, "numeric", "2-digit", "short", "long", "narrow")
                : options.choice(field, "numeric", "2-digit");
        return style.isEmpty()
                ? (wanted ? 1 : 0)
                : List.of("numeric", "2-digit", "short", "long", "narrow").indexOf(style) + 1;
    }

    private String select(String pattern, Map<Character, Integer> widths) {
        StringBuilder out = new StringBuilder();
        String separator = "";
        for (Matcher field = FIELD.matcher(pattern); field.find(); ) {
            char letter = field.group(1).charAt(0);
            int width = widths.getOrDefault(letter, 0);
            if (width > 0) {
                // A locale that pads its days and months does so even when asked for "numeric".
                boolean padded = width == 1
                        && letter != 'y'
                        && field.group(1).length() == 2
                        && !UNPADDED.contains(locale.getLanguage());
                boolean standalone = letter == 'M' && widths.getOrDefault('d', 0) == 0;
                out.append(separator)
                        .append(String.valueOf(standalone ? 'L' : letter).repeat(padded ? 2 : width));
                separator = field.group(3);
                if (!separator.isEmpty() && Character.isLetter(separator.charAt(0))) {
                    // A unit, such as the ideograph for a year, belongs to the field before it.
                    out.append(separator);
                    separator = "";
                }
            }
        }
        return out.toString();
    }
}
