package dev.ramjet.internal.cli.read;

import dev.ramjet.InputException;
import dev.ramjet.internal.cli.options.InputType;
import dev.ramjet.internal.cli.options.Option;
import dev.ramjet.internal.cli.options.Options;
import dev.ramjet.internal.cli.shell.FileErrors;
import dev.ramjet.internal.cli.shell.Shell;
import dev.ramjet.internal.cli.shell.UsageException;
import dev.ramjet.internal.input.Input;
import dev.ramjet.internal.input.JsonInput;
import dev.ramjet.internal.input.JsonPath;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** The inputs that the options name, in order. Closing this ends the progress bar and reports what was skipped. */
public final class Inputs implements AutoCloseable {
    private final Options options;
    private final Shell shell;
    private final List<Input> all = new ArrayList<>();
    private final ProgressBar progress;
    private long skipped;

    /**
     * Finds the files, and opens none.
     *
     * @param beforeWaiting runs when the input may keep the reader waiting
     */
    public Inputs(Options options, Shell shell, Runnable beforeWaiting) {
        this(find(options, shell), options, shell, beforeWaiting);
    }

    /** These inputs, in place of those that the options name. */
    public Inputs(List<Input> plain, Options options, Shell shell, Runnable beforeWaiting) {
        this.options = options;
        this.shell = shell;
        Charset encoding = encoding(options);
        this.progress = new ProgressBar(shell, plain);
        Input.Observer observer = new Input.Observer() {
            @Override
            public void read(int bytes) {
                progress.advance(bytes);
            }

            @Override
            public void waiting() {
                beforeWaiting.run();
            }
        };
        for (Input input : plain) {
            all.add(input.withEncoding(encoding).observedBy(observer));
        }
    }

    /** The inputs of a command that prints nothing until it has read them. */
    public static Inputs open(Options options, Shell shell) {
        return new Inputs(options, shell, () -> {});
    }

    public List<Input> all() {
        return all;
    }

    /** Takes the progress bar off the terminal for good, as results are about to appear there. */
    public void hideProgress() {
        progress.end();
    }

    /** An input as JSON: the values at {@code --json-path}, or without that option those at the path given. */
    public JsonInput json(Input input, JsonPath otherwise) {
        return new JsonInput(input, path(options, otherwise), options.has(Option.SKIP_INVALID) ? this::skip : null);
    }

    /** The path of {@code --json-path}, or else the one given. */
    public static JsonPath path(Options options, JsonPath otherwise) {
        Optional<String> text = options.value(Option.JSON_PATH);
        try {
            return text.isEmpty() ? otherwise : JsonPath.parse(text.get());
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }

    /**
     * Opens an input as raw lines, or as the rows of CSV or TSV.
     *
     * @param columns the only columns that will be read, or null for all
     */
    public Rows rows(Input input, @Nullable Set<String> columns) {
        if (options.inputType() != InputType.RAW) {
            return new CsvRows(new Text(input.openText(shell::warn), input.name()), options, columns, shell::warn);
        }
        Rows lines = new RawLines(new Text(input.openLines(shell::warn), input.name()));
        int toSkip = options.count(Option.SKIP_LINES, 0);
        while (toSkip > 0 && lines.next() != null) toSkip--;
        return lines;
    }

    private void skip(InputException invalid) {
        skipped++;
        shell.tell("skipped " + invalid.getMessage());
    }

    @Override
    public void close() {
        progress.end();
        if (skipped > 0) shell.tell("skipped " + skipped + (skipped == 1 ? " invalid record" : " invalid records"));
    }

    private static @Nullable Charset encoding(Options options) {
        Optional<String> name = options.value(Option.ENCODING);
        try {
            return name.isEmpty() ? null : Charset.forName(name.get());
        } catch (IllegalArgumentException e) {
            throw new UsageException("--encoding does not know '" + name.orElse("")
                    + "'; it takes names such as utf-8, windows-1252, iso-8859-2 and shift_jis");
        }
    }

    private static List<Input> find(Options options, Shell shell) {
        List<Input> inputs = new ArrayList<>();
        for (String argument : options.has(Option.INPUT) ? options.values(Option.INPUT) : List.of("-")) {
            if (argument.equals("-")) {
                inputs.add(Input.of(shell.in(), "standard input"));
                continue;
            }
            for (String name : files(argument, shell)) {
                inputs.add(Input.of(shell.resolve(name), name));
            }
        }
        return inputs;
    }

    /** The files that a path or pattern names. A file that has the pattern's very name wins. */
    public static List<String> files(String argument, Shell shell) {
        if (Files.exists(shell.resolve(argument))) return List.of(argument);
        if (!Glob.isPattern(argument)) throw new InputException(argument, "no such file");
        try {
            List<String> matches = Glob.expand(shell.directory(), argument);
            if (matches.isEmpty()) throw new InputException(argument, "no file matches this pattern");
            return matches;
        } catch (PatternSyntaxException e) {
            throw new UsageException("--input " + argument + " is neither a file nor a pattern: " + e.getDescription());
        } catch (IOException e) {
            throw new InputException(argument, "cannot list " + e.getMessage() + ": " + FileErrors.reason(e));
        }
    }
}
