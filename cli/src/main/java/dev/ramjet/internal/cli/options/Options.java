package dev.ramjet.internal.cli.options;

import dev.ramjet.internal.cli.shell.UsageException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A parsed command line. Immutable. */
public final class Options {
    private final boolean fit;
    private final Map<Option, List<String>> given;
    private final List<String> stages;

    /** @param given the values of each option in order; a flag's are {@code true} and {@code false} */
    Options(boolean fit, Map<Option, List<String>> given, List<String> stages) {
        this.fit = fit;
        this.given = given;
        this.stages = List.copyOf(stages);
    }

    /**
     * Reads the arguments.
     *
     * @throws UsageException if an option is unknown, lacks its value or has a wrong one
     */
    public static Options parse(List<String> arguments) {
        return new OptionParser(arguments).parse();
    }

    /** Whether the command is {@code ramjet fit}. */
    public boolean isFit() {
        return fit;
    }

    public List<String> stages() {
        return stages;
    }

    /** Whether a flag is on, or another option has a value. A flag written with {@code --no-} is on by default. */
    public boolean has(Option option) {
        Optional<String> value = value(option);
        if (value.isEmpty()) return option.isOnByDefault();
        return !option.argument.isFlag() || value.get().equals("true");
    }

    /** The last value given. */
    public Optional<String> value(Option option) {
        List<String> values = values(option);
        return values.isEmpty() ? Optional.empty() : Optional.of(values.get(values.size() - 1));
    }

    /** Every value given, for a repeatable option. */
    public List<String> values(Option option) {
        return List.copyOf(given.getOrDefault(option, List.of()));
    }

    /** The value of an option that takes a count, which parsing has checked. */
    public int count(Option option, int otherwise) {
        Optional<String> value = value(option);
        return value.isEmpty() ? otherwise : Integer.parseInt(value.get());
    }

    /** The type that was asked for; else CSV or TSV if every input's name says so; else JSON. */
    public InputType inputType() {
        Optional<String> named = value(Option.INPUT_TYPE);
        if (named.isPresent()) return InputType.valueOf(named.get().toUpperCase(Locale.ROOT));
        if (allEndIn(Option.INPUT, ".csv")) return InputType.CSV;
        return allEndIn(Option.INPUT, ".tsv") ? InputType.TSV : InputType.JSON;
    }

    /** The type that was asked for; else CSV or TSV if the output file's name says so; else JSON. */
    public OutputType outputType() {
        Optional<String> named = value(Option.OUTPUT_TYPE);
        if (named.isPresent()) return OutputType.valueOf(named.get().toUpperCase(Locale.ROOT));
        if (allEndIn(Option.OUTPUT, ".csv")) return OutputType.CSV;
        return allEndIn(Option.OUTPUT, ".tsv") ? OutputType.TSV : OutputType.JSON;
    }

    private boolean allEndIn(Option files, String extension) {
        for (String file : values(files)) {
            String name = file.toLowerCase(Locale.ROOT);
            if (!name.endsWith(extension) && !name.endsWith(extension + ".gz")) return false;
        }
        return has(files);
    }

    /** The character of {@code --csv-delimiter}, which parsing has checked. */
    public Optional<Character> delimiter() {
        Optional<String> value = value(Option.CSV_DELIMITER);
        return value.isEmpty() ? Optional.empty() : Optional.of(value.get().charAt(0));
    }

    /** These options with one set to a value; a flag takes {@code true} or {@code false}. */
    public Options with(Option option, String value) {
        Map<Option, List<String>> changed = new EnumMap<>(given);
        changed.put(option, List.of(OptionParser.checked(option, value)));
        return new Options(fit, changed, stages);
    }

    /** These options, as if some had not been given. */
    public Options without(Option... dropped) {
        Map<Option, List<String>> changed = new EnumMap<>(given);
        changed.keySet().removeAll(List.of(dropped));
        return new Options(fit, changed, stages);
    }

    /** The options as arguments that parse to the same again. */
    public List<String> arguments() {
        List<String> arguments = new ArrayList<>();
        for (Option option : given.keySet()) {
            if (!option.argument.isFlag()) {
                for (String value : values(option)) arguments.add(option + "=" + value);
            } else if (has(option) != option.isOnByDefault()) {
                arguments.add(option.toString());
            }
        }
        return arguments;
    }

    public Options withStages(List<String> newStages) {
        return new Options(fit, given, newStages);
    }

    /** These options, but for those that {@code others} names. */
    public Options overriddenBy(Options others) {
        Map<Option, List<String>> merged = new EnumMap<>(given);
        merged.putAll(others.given);
        return new Options(fit, merged, stages);
    }

    /** The options that were given, in their long forms. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (Map.Entry<Option, List<String>> entry : given.entrySet()) {
            Option option = entry.getKey();
            if (option.argument.isFlag()) {
                text.append(has(option) ? " --" : " --no-").append(option.longName);
                continue;
            }
            for (String value : entry.getValue()) {
                text.append(' ').append(option).append('=').append(value);
            }
        }
        return text.toString().strip();
    }
}
