package dev.ramjet.internal.cli.read;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads cells as numbers and booleans for {@code --infer-types}. What a number could not hold intact stays text. */
final class CellTypes {
    /** Every integer of this many digits is exact in a double; a longer one is taken for an id. */
    private static final int INTEGER_DIGITS = 15;

    private static final char UNKNOWN = 0;

    /** The decimal mark of each column, where the sample shows it. */
    private final char[] marks;

    private final char fileMark;
    private final boolean semicolons;
    private final Consumer<String> doubts;

    /** Compiled only once a cell needs more than {@link #isPlain}. */
    private static final class Forms {
        static final Pattern POINT = form("\\.", ",");
        static final Pattern COMMA = form(",", "\\.");

        private Forms() {}

        /** An exponent needs a fraction, a sign or one digit before an e: 0E8 and 52e17 are codes more often. */
        private static Pattern form(String mark, String grouping) {
            String whole = "(0|[1-9]\\d*+|[1-9]\\d{0,2}([" + grouping + "\u00A0\u202F]\\d{3}){1,4})";
            String fraction = mark + "\\d++([eE][-+]?\\d{1,3})?";
            return Pattern.compile("-?(" + whole + "(" + fraction + "|[eE][-+]\\d{1,3})?|[1-9]e\\d{1,2}|"
                    + "\\.\\d++)|\\+" + whole + fraction);
        }
    }

    /** @param doubts told of each cell that stays text because it could be two numbers */
    CellTypes(List<String[]> sample, char delimiter, Consumer<String> doubts) {
        this.doubts = doubts;
        this.semicolons = delimiter == ';';
        char[] found = {};
        boolean points = false;
        boolean commas = false;
        for (String[] row : sample) {
            if (row.length > found.length) found = Arrays.copyOf(found, row.length);
            for (int column = 0; column < row.length; column++) {
                char mark = evidentMark(usualSpelling(row[column]));
                if (mark != UNKNOWN && found[column] != '.') found[column] = mark;
                points |= mark == '.';
                commas |= mark == ',';
            }
        }
        this.marks = found;
        // Between commas, a quoted "1,5" may be a list, and says nothing of other columns.
        this.fileMark = points == commas || (commas && delimiter == ',') ? UNKNOWN : points ? '.' : ',';
    }

    /** Whether a cell is digits and a number's punctuation, which few headers are. */
    static boolean looksNumeric(String cell) {
        boolean digit = false;
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            digit |= isDigit(c);
            if (!isDigit(c) && "+-.,:/ ".indexOf(c) < 0) return false;
        }
        return digit;
    }

    Object infer(String cell, int column) {
        String text = usualSpelling(cell);
        if (text.isEmpty()) return cell;
        if (Character.isLetter(text.charAt(0))) {
            return text.equalsIgnoreCase("true") ? true : text.equalsIgnoreCase("false") ? false : cell;
        }
        char mark = column < marks.length && marks[column] != UNKNOWN ? marks[column] : fileMark;
        Double number = mark != ',' && isPlain(text) ? Double.valueOf(text) : number(text, mark);
        return number == null ? cell : number;
    }

    /** A number without padding, in ASCII, and with its minus in front: accounts write (1.50) and 1.50- for -1.50. */
    private static String usualSpelling(String cell) {
        String text = cell.strip();
        if (text.isEmpty() || Character.isLetter(text.charAt(0))) return text;
        if (text.charAt(0) > 0x7F) {
            char[] narrow = text.replace('\u2212', '-').toCharArray();
            for (int i = 0; i < narrow.length; i++) {
                if (narrow[i] >= '＋' && narrow[i] <= '９') narrow[i] = (char) (narrow[i] - '０' + '0');
            }
            text = new String(narrow);
        }
        boolean bracketed = text.startsWith("(") && text.endsWith(")");
        // Without a mark, (1) may be a footnote and 1990- a span of years.
        boolean negative = (bracketed || text.endsWith("-")) && (text.contains(".") || text.contains(","));
        return negative ? "-" + text.substring(bracketed ? 1 : 0, text.length() - 1) : text;
    }

    private @Nullable Double number(String text, char mark) {
        boolean point = Forms.POINT.matcher(text).matches();
        boolean comma = Forms.COMMA.matcher(text).matches();
        // 10.100.200.250 has the form of a grouped number, and is none.
        if (comma && !point && mark != ',' && text.indexOf(',') < 0) return null;
        if (point && comma && mark == UNKNOWN && text.indexOf(',') >= 0) {
            // Spreadsheets write semicolons just where the comma is the decimal mark.
            if (semicolons) return parse(text, ',');
            doubts.accept(text);
            return null;
        }
        if (!point && !comma) return null;
        return parse(text, comma && (!point || mark == ',') ? ',' : '.');
    }

    private static @Nullable Double parse(String text, char mark) {
        StringBuilder plain = new StringBuilder();
        boolean integer = true;
        int digits = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isDigit(c)) digits++;
            integer &= c != mark && c != 'e' && c != 'E';
            if (c == mark) plain.append('.');
            if (isDigit(c) || "eE+-".indexOf(c) >= 0) plain.append(c);
        }
        double number = Double.parseDouble(plain.toString());
        return Double.isInfinite(number) || (integer && digits > INTEGER_DIGITS) ? null : number;
    }

    /** The mark of a number that can be read in one way only. */
    private static char evidentMark(String text) {
        if (text.indexOf('.') < 0 && text.indexOf(',') < 0) return UNKNOWN;
        boolean point = Forms.POINT.matcher(text).matches();
        boolean comma = Forms.COMMA.matcher(text).matches();
        char mark = point == comma ? UNKNOWN : point ? '.' : ',';
        return text.indexOf(mark) >= 0 ? mark : UNKNOWN;
    }

    /** The usual case, told without a regex: short, no leading zero, and at most a decimal point between digits. */
    private static boolean isPlain(String text) {
        int start = text.charAt(0) == '-' ? 1 : 0;
        int end = text.length();
        int point = text.indexOf('.');
        if (end == start || end > INTEGER_DIGITS || point == start || point == end - 1) return false;
        if (text.charAt(start) == '0' && end > start + 1 && point != start + 1) return false;
        for (int i = start; i < end; i++) {
            if (i != point && !isDigit(text.charAt(i))) return false;
        }
        return true;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
