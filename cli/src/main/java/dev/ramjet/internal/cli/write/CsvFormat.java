package dev.ramjet.internal.cli.write;

import dev.ramjet.internal.cli.options.Option;
import dev.ramjet.internal.cli.options.Options;
import dev.ramjet.internal.cli.options.OutputType;
import dev.ramjet.internal.cli.shell.Shell;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Describe;
import dev.ramjet.internal.value.Thrown;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * CSV and TSV. Each item of a list is a row, and so is a result that is not a list. The header is all the keys of the
 * first result that has any, so the rows of that result wait in a {@link Spool} until its end.
 */
final class CsvFormat extends Format {
    private final Outlet out;
    private final Shell shell;
    private final char delimiter;
    private final boolean writesHeader;
    private final boolean neutralises;
    private final List<String> header = new ArrayList<>();
    private final Map<String, Integer> columns = new HashMap<>();
    private final StringBuilder line = new StringBuilder();
    private @Nullable Spool waiting;
    private boolean headerIsFixed;
    private boolean warned;

    CsvFormat(Outlet out, Options options, Shell shell) {
        this.out = out;
        this.shell = shell;
        this.delimiter = options.outputType() == OutputType.TSV
                ? '\t'
                : options.delimiter().orElse(',');
        this.writesHeader = options.has(Option.HEADERS);
        this.neutralises = options.has(Option.SPREADSHEET);
    }

    @Override
    public void value(@Nullable Object value) {
        if (value instanceof List<?> rows) {
            for (Object row : rows) {
                element(row);
            }
        } else {
            element(value);
        }
        endList();
    }

    @Override
    public void element(@Nullable Object row) {
        boolean keyed = row instanceof Map<?, ?>;
        List<?> cells = row instanceof Map<?, ?> object
                ? underHeader(object)
                : row instanceof List<?> list ? list : Arrays.asList(new @Nullable Object[] {row});
        if (keyed && !headerIsFixed && waiting == null) waiting = new Spool();
        if (waiting == null) {
            writeLine(join(cells), cells.size(), 0);
        } else {
            // The sign tells an object, which is padded to the header, from a list, which is not.
            waiting.add(join(cells), keyed ? cells.size() : ~cells.size());
        }
    }

    @Override
    public void endList() {
        if (waiting == null) return;
        headerIsFixed = !header.isEmpty();
        if (writesHeader && headerIsFixed) writeLine(join(header), header.size(), 0);
        waiting.replay((text, cells) -> writeLine(text, cells < 0 ? ~cells : cells, cells < 0 ? 0 : header.size()));
        close();
    }

    @Override
    void close() {
        if (waiting != null) waiting.close();
        waiting = null;
    }

    private List<@Nullable Object> underHeader(Map<?, ?> object) {
        List<@Nullable Object> cells = new ArrayList<>(header.size());
        for (Map.Entry<?, ?> entry : object.entrySet()) {
            int column = column(String.valueOf(entry.getKey()), cells.size());
            while (cells.size() <= column) cells.add(null);
            cells.set(column, entry.getValue());
        }
        while (cells.size() < header.size()) cells.add(null);
        return cells;
    }

    private int column(String key, int likely) {
        if (likely < header.size() && header.get(likely).equals(key)) return likely;
        Integer known = columns.get(key);
        if (known != null) return known;
        if (headerIsFixed) {
            throw Thrown.error("the key " + Describe.value(key) + " has no column, and earlier rows are already"
                    + " written; use --slurp so that the header has every key, or pick the keys that you want");
        }
        columns.put(key, header.size());
        header.add(key);
        return header.size() - 1;
    }

    private void writeLine(String text, int cells, int width) {
        // A blank line would be no row at all when it is read back.
        boolean blank = Math.max(cells, width) == 1 && text.isBlank();
        out.text(blank ? '"' + text + '"' : text);
        for (int written = Math.max(1, cells); written < width; written++) {
            out.text(String.valueOf(delimiter));
        }
        out.write('\n');
    }

    private String join(List<?> cells) {
        line.setLength(0);
        for (int i = 0; i < cells.size(); i++) {
            if (i > 0) line.append(delimiter);
            Object cell = cells.get(i);
            if (Coerce.isNil(cell)) continue;
            String text = RawFormat.text(cell);
            append(cell instanceof Number || !Formulas.wouldRun(text) ? text : formula(text));
        }
        return line.toString();
    }

    private String formula(String text) {
        if (neutralises) return "'" + text;
        if (!warned) {
            shell.warn("a spreadsheet would run the cell " + Describe.value(text)
                    + " as a formula; --spreadsheet writes such cells as text");
        }
        warned = true;
        return text;
    }

    private void append(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            // ramda-cli quotes an apostrophe too.
            if (c == delimiter || c == '"' || c == '\n' || c == '\r' || c == '\'') {
                line.append('"').append(cell.replace("\"", "\"\"")).append('"');
                return;
            }
        }
        line.append(cell);
    }
}
