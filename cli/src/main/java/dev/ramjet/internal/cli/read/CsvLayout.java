package dev.ramjet.internal.cli.read;

import java.util.List;
import java.util.function.Consumer;

/**
 * One reading of a sample.
 *
 * @param titles how many rows stand above the header
 */
record CsvLayout(char delimiter, List<String[]> rows, int titles) {
    private static final int MAX_TITLES = 10;

    static CsvLayout of(CsvSample sample, char delimiter, boolean mayHaveTitle) {
        List<String[]> rows = sample.rows(delimiter);
        return new CsvLayout(delimiter, rows, mayHaveTitle ? countTitles(rows) : 0);
    }

    /** Picks among comma, semicolon and tab the one under which most rows are as wide as the header. */
    static CsvLayout detect(CsvSample sample, boolean mayHaveTitle, Consumer<String> doubts) {
        CsvLayout best = of(sample, ',', mayHaveTitle);
        for (char delimiter : new char[] {';', '\t'}) {
            if (!sample.contains(delimiter)) continue;
            CsvLayout other = of(sample, delimiter, mayHaveTitle);
            int lead = Double.compare(other.regularity(), best.regularity());
            if (lead < 0 || other.width() < 2) continue;
            CsvLayout former = best;
            if (lead > 0 || other.width() > best.width()) best = other;
            if (lead == 0) {
                doubts.accept("both " + former.delimiterName() + " and " + other.delimiterName()
                        + " could separate the cells; taking " + best.delimiterName()
                        + ", unless --csv-delimiter says otherwise");
            }
        }
        return best;
    }

    /** The rows from the header on. */
    List<String[]> table() {
        return rows.subList(titles, rows.size());
    }

    /** Whether the header is one cell above rows of several, which a title that was not recognised would explain. */
    boolean hasLoneHeader() {
        List<String[]> table = table();
        for (int i = 1; i < table.size(); i++) {
            if (filled(table.get(i)) < 2) return false;
        }
        return table.size() > 1 && filled(table.get(0)) == 1 && !table.get(0)[0].isEmpty();
    }

    private String delimiterName() {
        return delimiter == ',' ? "commas" : delimiter == ';' ? "semicolons" : "tabs";
    }

    private int width() {
        return rows.isEmpty() ? 0 : rows.get(titles).length;
    }

    /** The share of rows that are as wide as the header; zero if the delimiter does not divide the header. */
    private double regularity() {
        if (width() < 2) return 0;
        int regular = 0;
        for (String[] row : table()) {
            if (row.length == width()) regular++;
        }
        return (double) regular / rows.size();
    }

    /** Titles are rows of a cell or two, above a much fuller row of words. */
    private static int countTitles(List<String[]> rows) {
        int fullestTitle = 0;
        for (int titles = 1; titles <= MAX_TITLES && titles < rows.size(); titles++) {
            String[] title = rows.get(titles - 1);
            if (title[0].isEmpty()) return 0;
            fullestTitle = Math.max(fullestTitle, filled(title));
            String[] header = rows.get(titles);
            if (filled(header) <= (fullestTitle == 1 ? 1 : 2 * fullestTitle)) continue;
            String[] first = titles + 1 < rows.size() ? rows.get(titles + 1) : null;
            if (hasNumber(header) || first == null || first.length != header.length) return 0;
            // "name" above "Doe, Jane" is as likely the header of one column.
            boolean oneWord = titles == 1 && title.length == 1 && title[0].indexOf(' ') < 0;
            boolean shortHeader = title.length > 1 && filled(title) == title.length;
            boolean doubtful = shortHeader || (oneWord && header.length == 2);
            return doubtful && !hasNumber(first) ? 0 : titles;
        }
        return 0;
    }

    private static int filled(String[] row) {
        int count = 0;
        for (String cell : row) {
            if (!cell.isBlank()) count++;
        }
        return count;
    }

    private static boolean hasNumber(String[] row) {
        for (String cell : row) {
            if (CellTypes.looksNumeric(cell)) return true;
        }
        return false;
    }
}
