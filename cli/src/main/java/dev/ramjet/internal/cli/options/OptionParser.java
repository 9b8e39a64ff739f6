package dev.ramjet.internal.cli.options;

import dev.ramjet.internal.cli.shell.UsageException;
import dev.ramjet.internal.syntax.Spelling;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads arguments by the {@link Option} table. Options and stages mix freely, and a stage may itself start with a dash
 * ({@code -> it.name}), so only a dash followed by a letter starts an option.
 */
final class OptionParser {
    private final Deque<String> rest;
    private final Map<Option, List<String>> given = new EnumMap<>(Option.class);
    private final List<String> stages = new ArrayList<>();
    private boolean fit;

    OptionParser(List<String> arguments) {
        rest = new ArrayDeque<>(arguments.size());
        for (String argument : arguments) {
            rest.add(argument);
        }
    }

    Options parse() {
        while (!rest.isEmpty()) {
            String argument = rest.remove();
            if (argument.equals("--")) {
                stages.addAll(rest);
                rest.clear();
            } else if (isLongOption(argument)) {
                longOption(argument);
            } else if (argument.startsWith("-") && isLetterAt(argument, 1)) {
                bundle(argument);
            } else if (argument.equals("fit") && stages.isEmpty() && !fit) {
                // Not only in first place, so that `alias R='ramjet --js'` still reaches it.
                fit = true;
            } else {
                stages.add(argument);
            }
        }
        expand(Option.RAW_INPUT, Option.INPUT_TYPE, "raw");
        expand(Option.RAW_OUTPUT, Option.OUTPUT_TYPE, "raw");
        expand(Option.PRETTY, Option.OUTPUT_TYPE, "pretty");
        Options options = new Options(fit, given, stages);
        checkCombination(options);
        return options;
    }

    private static boolean isLongOption(String argument) {
        return argument.startsWith("--") && isLetterAt(argument, 2);
    }

    private static boolean isLetterAt(String argument, int index) {
        return index < argument.length() && Character.isLetter(argument.charAt(index));
    }

    private void longOption(String argument) {
        int equals = argument.indexOf('=');
        String name = argument.substring(2, equals < 0 ? argument.length() : equals);
        String attached = equals < 0 ? null : argument.substring(equals + 1);
        for (Option option : Option.values()) {
            boolean flag = option.argument.isFlag();
            if (name.equals(option.longName)) {
                add(option, attached != null ? attached : flag ? flagValue() : next(option));
                return;
            }
            if (flag && name.startsWith("no-") && name.substring(3).equals(option.longName)) {
                if (attached != null) throw new UsageException("--" + name + " takes no value");
                add(option, "false");
                return;
            }
        }
        List<String> known = new ArrayList<>();
        for (Option option : Option.values()) {
            known.add(option.toString());
        }
        String hint = Spelling.hint("--" + name, known);
        throw new UsageException("unknown option --" + name + (hint.isEmpty() ? "; see ramjet --help" : hint));
    }

    /** Short options run together. One that takes a value ends the bundle: {@code -so csv}, {@code -socsv}. */
    private void bundle(String argument) {
        for (int i = 1; i < argument.length(); i++) {
            Option option = byLetter(argument.substring(i, i + 1), argument);
            if (option.argument.isFlag()) {
                boolean on = i + 1 < argument.length() || flagValue().equals("true");
                add(option, String.valueOf(on != option.isOnByDefault()));
                continue;
            }
            String attached = argument.substring(i + 1);
            add(option, attached.isEmpty() ? next(option) : attached.substring(attached.startsWith("=") ? 1 : 0));
            return;
        }
    }

    private static Option byLetter(String letter, String bundle) {
        for (Option option : Option.values()) {
            if (option.letter.equals(letter)) return option;
        }
        String place = bundle.length() > 2 ? " in '" + bundle + "'" : "";
        throw new UsageException(
                "unknown option -" + letter + place + "; see ramjet --help, or put -- before a stage that starts so");
    }

    /** ramda-cli takes {@code --headers false}. Neither word could be a stage. */
    private String flagValue() {
        return "true".equals(rest.peek()) || "false".equals(rest.peek()) ? rest.remove() : "true";
    }

    private String next(Option option) {
        if (rest.isEmpty() || isLongOption(rest.element())) {
            throw new UsageException(option + " needs a value: " + option + " " + option.argument.label());
        }
        return rest.remove();
    }

    private void add(Option option, String value) {
        List<String> values = new ArrayList<>(given.getOrDefault(option, List.of()));
        values.add(checked(option, value));
        given.put(option, values);
    }

    /** A shorthand wins over the option that it stands for, wherever each is written, as in ramda-cli. */
    private void expand(Option shorthand, Option option, String value) {
        List<String> values = given.remove(shorthand);
        if (values != null && values.get(values.size() - 1).equals("true")) add(option, value);
    }

    /** The value in its one spelling. */
    static String checked(Option option, String value) {
        String expected = expected(option, value);
        if (expected != null) {
            throw new UsageException(option + " takes " + expected + ", not '" + value + "'"
                    + (option == Option.OUTPUT_TYPE && value.contains(".")
                            ? "; to write a file, use " + Option.OUTPUT
                            : Spelling.hint(value, option.argument.choices())));
        }
        return option == Option.CSV_DELIMITER && isTab(value) ? "\t" : value;
    }

    /** What the option takes, if the value is not that. */
    private static @Nullable String expected(Option option, String value) {
        Argument argument = option.argument;
        if (argument.isFlag()) return value.equals("true") || value.equals("false") ? null : "true or false";
        if (!argument.choices().isEmpty() && !argument.choices().contains(value)) {
            return "one of " + String.join(", ", argument.choices());
        }
        if (argument.kind() == Argument.Kind.PATH && value.isEmpty()) return "a path";
        int least = option == Option.THREADS ? 1 : 0;
        if (argument.kind() == Argument.Kind.COUNT && !isCount(value, least)) return "a whole number from " + least;
        if (option == Option.PRETTY_DEPTH && !isCount(value, 0) && !value.equals("null") && !value.equals("Infinity")) {
            return "a whole number, or null for no limit";
        }
        if (option == Option.CSV_DELIMITER && !isTab(value) && (value.length() != 1 || "\"\r\n".contains(value))) {
            return "one character other than a quote or a line end";
        }
        return null;
    }

    private static boolean isTab(String value) {
        return value.equals("\\t") || value.equals("tab");
    }

    private static boolean isCount(String value, int least) {
        try {
            return Integer.parseInt(value) >= least;
        } catch (NumberFormatException e) {
            return false;
        }
    }

    private void checkCombination(Options options) {
        for (Option option : given.keySet()) {
            if (option.group == Option.Group.FIT && !fit) {
                throw new UsageException(option + " is an option of `ramjet fit`");
            }
        }
        if (!options.has(Option.STDIN) && options.has(Option.INPUT)) {
            throw new UsageException("--no-stdin reads no input, so it cannot go with --input");
        }
    }
}
