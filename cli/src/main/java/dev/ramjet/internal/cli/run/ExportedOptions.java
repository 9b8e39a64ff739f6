package dev.ramjet.internal.cli.run;

import dev.ramjet.internal.cli.options.Options;
import dev.ramjet.internal.cli.shell.UsageException;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Describe;
import dev.ramjet.internal.value.Fn;
import java.util.ArrayList;
import java.util.List;

/** The options that a script sets with {@code module.exports.opts = '--slurp -o table'}. */
final class ExportedOptions {
    private ExportedOptions() {}

    static Options of(Fn exported, String file) {
        Object opts = exported.property("opts");
        if (Coerce.isNil(opts)) return Options.parse(List.of());
        try {
            if (!(opts instanceof String text)) throw new UsageException("not a string: " + Describe.value(opts));
            Options options = Options.parse(words(text));
            if (!options.stages().isEmpty()) {
                throw new UsageException("not an option: " + options.stages().get(0));
            }
            return options;
        } catch (UsageException e) {
            throw new UsageException("in the opts of " + file + ": " + e.getMessage());
        }
    }

    /** Splits at white space outside quotes. */
    private static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        char quote = 0;
        for (char c : (text + " ").toCharArray()) {
            if (c == quote || (quote == 0 && (c == '"' || c == '\''))) {
                quote = quote == 0 ? c : 0;
            } else if (quote != 0 || !Character.isWhitespace(c)) {
                word.append(c);
            } else if (!word.isEmpty()) {
                words.add(word.toString());
                word.setLength(0);
            }
        }
        if (quote != 0) throw new UsageException("a quote is not closed");
        return words;
    }
}
