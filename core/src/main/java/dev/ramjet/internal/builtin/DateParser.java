package dev.ramjet.internal.builtin;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads ISO 8601 dates, and the English forms that Node also reads, such as "Jan 5, 2024 3:04 PM" and "1/5/2024". */
final class DateParser {
    private static final String TIME =
            "(?<hour>\\d\\d?):(?<minute>\\d\\d?)(?::(?<second>\\d\\d?)(?<fraction>\\.\\d+)?)?";
    private static final Pattern ISO =
            Pattern.compile("(?<year>\\d{4}|[+-]\\d{6})(?:-(?<month>\\d\\d)(?:-(?<day>\\d\\d))?)?(?:[Tt]" + TIME
                    + ")?(?<zone>[Zz]|(?<=:\\d\\d|\\.\\d{1,9})[+-]\\d\\d:?\\d\\d)?");
    private static final Pattern CLOCK =
            Pattern.compile(TIME + "\\h*(?<half>[ap]m)?\\h*(?:gmt|utc?|z)?(?<zone>[+-]\\d\\d?(?::?\\d\\d)?)?");
    private static final Pattern WORD = Pattern.compile("\\d{1,9}|[a-z]+|[^\\h,./-]");
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final Set<String> DAYS = Set.of("mon", "tue", "wed", "thu", "fri", "sat", "sun");
    private static final Map<String, Integer> ZONES =
            Map.of("est", -5, "edt", -4, "cst", -6, "cdt", -5, "mst", -7, "mdt", -6, "pst", -8, "pdt", -7);

    private final double[] fields = {0, 0, 1, 0, 0, 0, 0};
    private ZoneId zone = ZoneId.systemDefault();

    private DateParser() {}

    /** The time, or NaN. */
    static double parse(String text) {
        DateParser parser = new DateParser();
        Matcher iso = ISO.matcher(text);
        try {
            boolean read = iso.matches() ? parser.readIso(iso) : parser.readEnglish(text.toLowerCase(Locale.ROOT));
            return read && parser.inRange() ? DateType.time(parser.fields, parser.zone) : Double.NaN;
        } catch (DateTimeException badOffset) {
            return Double.NaN;
        }
    }

    private boolean readIso(Matcher iso) {
        fields[0] = number(iso, "year", 0);
        fields[1] = number(iso, "month", 1) - 1;
        fields[2] = number(iso, "day", 1);
        if (iso.group("hour") == null) {
            zone = ZoneOffset.UTC;
        }
        readTime(iso);
        return true;
    }

    private boolean readEnglish(String text) {
        String rest = text.replaceFirst("\\([^()]*\\)\\h*$", "");
        Matcher clock = CLOCK.matcher(rest);
        if (clock.find()) {
            zone = clock.group().matches(".*(gmt|utc?|z)") ? ZoneOffset.UTC : zone;
            readTime(clock);
            if (clock.group("half") != null) {
                fields[3] = fields[3] > 12
                        ? 99
                        : fields[3] % 12 + (clock.group("half").equals("pm") ? 12 : 0);
            }
            rest = clock.replaceFirst(" ");
        }
        List<Integer> numbers = new ArrayList<>();
        int month = -1;
        for (Matcher words = WORD.matcher(rest); words.find(); ) {
            String word = words.group();
            String stem = word.substring(0, Math.min(3, word.length()));
            if (word.charAt(0) >= '0' && word.charAt(0) <= '9') {
                numbers.add(Integer.parseInt(word));
            } else if (MONTHS.contains(stem)) {
                month = MONTHS.indexOf(stem);
            } else if (ZONES.containsKey(word) || word.equals("gmt") || word.equals("utc")) {
                zone = ZoneOffset.ofHours(ZONES.getOrDefault(word, 0));
            } else if (!DAYS.contains(stem)) {
                return false;
            }
        }
        return readDate(numbers, month);
    }

    private boolean readDate(List<Integer> numbers, int namedMonth) {
        if (numbers.isEmpty()) {
            return false;
        }
        int year = numbers.remove(numbers.get(0) > 31 ? 0 : numbers.size() - 1);
        if (numbers.size() > (namedMonth < 0 ? 2 : 1) || (year <= 31 && numbers.size() < (namedMonth < 0 ? 2 : 1))) {
            return false;
        }
        fields[0] = year + (year < 50 ? 2000 : year < 100 ? 1900 : 0);
        fields[1] = namedMonth >= 0 ? namedMonth : numbers.isEmpty() ? 0 : numbers.remove(0) - 1;
        fields[2] = numbers.isEmpty() ? 1 : numbers.get(0);
        return true;
    }

    private void readTime(Matcher time) {
        fields[3] = number(time, "hour", 0);
        fields[4] = number(time, "minute", 0);
        fields[5] = number(time, "second", 0);
        String fraction = time.group("fraction");
        fields[6] = fraction == null ? 0 : Integer.parseInt(fraction + "00", 1, 4, 10);
        String offset = time.group("zone");
        if (offset != null) {
            zone = ZoneOffset.of(offset.toUpperCase(Locale.ROOT));
        }
    }

    private boolean inRange() {
        boolean midnight = fields[3] == 24 && fields[4] + fields[5] + fields[6] == 0;
        return fields[1] >= 0
                && fields[1] < 12
                && fields[2] >= 1
                && fields[2] <= 31
                && (fields[3] < 24 || midnight)
                && fields[4] < 60
                && fields[5] < 60;
    }

    private static int number(Matcher matcher, String group, int absent) {
        String digits = matcher.group(group);
        return digits == null ? absent : Integer.parseInt(digits);
    }
}
