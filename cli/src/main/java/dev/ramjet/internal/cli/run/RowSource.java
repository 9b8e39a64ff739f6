package dev.ramjet.internal.cli.run;

import dev.ramjet.internal.cli.read.Inputs;
import dev.ramjet.internal.cli.read.Rows;
import dev.ramjet.internal.input.Input;
import dev.ramjet.internal.json.Selection;
import dev.ramjet.internal.stream.Source;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The lines, or the CSV rows, of all the inputs in turn. */
public record RowSource(Inputs inputs) implements Source {
    @Override
    public void feed(Selection wanted, Predicate<@Nullable Object> receiver) {
        Set<String> columns = wanted.every().isNone() ? wanted.fields().keySet() : null;
        for (Input input : inputs.all()) {
            try (Rows rows = inputs.rows(input, columns)) {
                for (Object row = rows.next(); row != null; row = rows.next()) {
                    if (!receiver.test(row)) return;
                }
            }
        }
    }
}
