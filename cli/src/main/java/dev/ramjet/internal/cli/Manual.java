package dev.ramjet.internal.cli;

import dev.ramjet.internal.cli.options.Completion;
import dev.ramjet.internal.cli.options.Option;
import dev.ramjet.internal.cli.options.Options;
import dev.ramjet.internal.cli.options.Usage;
import dev.ramjet.internal.cli.shell.Exit;
import dev.ramjet.internal.cli.shell.Shell;
import dev.ramjet.internal.cli.shell.UsageException;
import dev.ramjet.internal.cli.write.Outlet;
import dev.ramjet.internal.library.Definition;
import dev.ramjet.internal.library.Library;
import dev.ramjet.internal.syntax.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeSet;

/** What Ramjet says about itself: help, its version and completion scripts. */
final class Manual {
    static final String VERSION = "0.1.0";

    private Manual() {}

    static int print(Options options, Shell shell) {
        try (Outlet out = new Outlet(shell.out(), "standard output")) {
            out.text(text(options));
            out.endResult();
        }
        return Exit.OK;
    }

    private static String text(Options options) {
        if (options.has(Option.VERSION)) return VERSION + "\n";
        Optional<String> shell = options.value(Option.COMPLETION);
        if (shell.isPresent()) return Completion.script(shell.get(), List.copyOf(names()));
        if (options.stages().isEmpty()) return Usage.text();
        StringJoiner entries = new StringJoiner("\n");
        for (String name : options.stages()) {
            Definition function = Library.find(camelCase(name))
                    .orElseThrow(() -> new UsageException(
                            "there is no function '" + name + "'" + Spelling.hint(camelCase(name), names())));
            entries.add(function.name() + " :: " + function.signature() + "\n  " + function.doc() + "\n\n  "
                    + function.example() + "\n  // " + function.result() + "\n");
        }
        return entries.toString();
    }

    /** The names that work in a stage: ramda-land's both with and without {@code L.}. */
    private static SortedSet<String> names() {
        SortedSet<String> names = new TreeSet<>(Library.names());
        for (String name : Library.names()) {
            names.add(name.substring(name.indexOf('.') + 1));
        }
        return names;
    }

    /** LiveScript's {@code sort-by} is {@code sortBy}. */
    private static String camelCase(String name) {
        StringBuilder camel = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            boolean joins = name.charAt(i) == '-' && i > 0 && i + 1 < name.length();
            camel.append(joins ? Character.toUpperCase(name.charAt(++i)) : name.charAt(i));
        }
        return camel.toString();
    }
}
