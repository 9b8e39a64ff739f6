package dev.ramjet.internal.cli.read;

import dev.ramjet.internal.cli.options.InputType;
import dev.ramjet.internal.cli.options.Option;
import dev.ramjet.internal.cli.options.Options;
import dev.ramjet.internal.value.Describe;
import dev.ramjet.internal.value.JsObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The rows of CSV or TSV: objects keyed by the header, or lists under {@code --no-headers}. No cell is dropped. */
final class CsvRows implements Rows {
    private final Text text;
    private final Consumer<String> warnings;
    private final @Nullable Set<String> wanted;
    private final CsvCells cells;
    private final @Nullable CellTypes types;
    private final boolean hasHeader;

    /** The header's names, then those made up for cells beyond it. */
    private final List<String> names = new ArrayList<>();

    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> lastSuffix = new HashMap<>();
    private boolean[] unread = {};
    private boolean warnedOfNumber;

    /** @param wanted the only columns that will be read, or null for all */
    CsvRows(Text text, Options options, @Nullable Set<String> wanted, Consumer<String> warnings) {
        this.text = text;
        this.warnings = warnings;
        this.wanted = wanted;
        this.hasHeader = options.has(Option.HEADERS);
        CsvSample sample = new CsvSample(text, options.count(Option.SKIP_LINES, 0));
        boolean mayHaveTitle = hasHeader && !options.has(Option.SKIP_LINES);
        CsvLayout layout = layout(sample, options, mayHaveTitle);
        this.cells = sample.all(layout.delimiter());
        this.types = options.has(Option.INFER_TYPES)
                ? new CellTypes(layout.table(), layout.delimiter(), this::warnOfNumber)
                : null;
        for (String[] title : layout.rows().subList(0, layout.titles())) {
            cells.next();
            warn("skipped " + Describe.value(title[0]) + " as a title above the header; --skip-lines N says how"
                    + " many lines to skip");
        }
        if (hasHeader) readHeader();
        if (mayHaveTitle && layout.hasLoneHeader()) {
            warn("the header " + Describe.value(names.get(0)) + " has one cell and the rows have more; if it is a"
                    + " title, use --skip-lines N, for all the lines above the real header");
        }
    }

    private CsvLayout layout(CsvSample sample, Options options, boolean mayHaveTitle) {
        Optional<Character> delimiter = options.inputType() == InputType.TSV ? Optional.of('\t') : options.delimiter();
        if (delimiter.isEmpty()) delimiter = sample.declaredDelimiter();
        if (delimiter.isPresent()) return CsvLayout.of(sample, delimiter.get(), mayHaveTitle);
        return CsvLayout.detect(sample, mayHaveTitle, doubt -> warnings.accept(text.name() + ": " + doubt));
    }

    private void readHeader() {
        String[] header = cells.next();
        if (header == null) return;
        int width = Math.max(1, usedWidth(header));
        // Every name that is written is reserved first, so that a made-up one cannot take it.
        taken.addAll(Arrays.asList(header));
        Set<String> seen = new HashSet<>();
        unread = new boolean[width];
        for (int i = 0; i < width; i++) {
            String name = header[i];
            names.add(seen.add(name) ? name : unused(name.isEmpty() ? "field" + (i + 1) : name));
            unread[i] = wanted != null && !wanted.contains(names.get(i));
        }
        cells.setColumns(names, unread);
    }

    private String unused(String name) {
        String candidate = name;
        while (!taken.add(candidate)) {
            int suffix = lastSuffix.getOrDefault(name, 1) + 1;
            lastSuffix.put(name, suffix);
            candidate = name + "_" + suffix;
        }
        return candidate;
    }

    /** The width without the empty cells that spreadsheets pad a row with. */
    private static int usedWidth(String[] row) {
        int width = row.length;
        while (width > 0 && row[width - 1].isEmpty()) width--;
        return width;
    }

    @Override
    public @Nullable Object next() {
        String[] row = cells.next();
        if (row == null) return null;
        if (!hasHeader) {
            List<Object> list = new ArrayList<>(row.length);
            for (int i = 0; i < row.length; i++) {
                list.add(value(row[i], i));
            }
            return list;
        }
        int width = Math.max(unread.length, usedWidth(row));
        JsObject object = new JsObject(wanted == null ? width : wanted.size());
        for (int i = 0; i < width; i++) {
            if (i == names.size()) names.add(unused("field" + (i + 1)));
            if (i >= unread.length || !unread[i]) object.put(names.get(i), i < row.length ? value(row[i], i) : "");
        }
        return object;
    }

    private Object value(String cell, int column) {
        return types == null ? cell : types.infer(cell, column);
    }

    private void warnOfNumber(String cell) {
        if (!warnedOfNumber) {
            warn("nothing shows whether the comma of " + cell + " is decimal or marks thousands, so such cells stay"
                    + " text; convert them in a stage");
        }
        warnedOfNumber = true;
    }

    private void warn(String message) {
        warnings.accept(text.name() + ", line " + line() + ": " + message);
    }

    @Override
    public long line() {
        return cells.line();
    }

    @Override
    public void close() {
        text.close();
    }
}
