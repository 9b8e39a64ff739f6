package dev.ramjet.internal.cli.options;

/** The text of {@code --help}. */
public final class Usage {
    private static final int SUMMARY_COLUMN = 29;

    private static final String INTRODUCTION = """
            Usage: ramjet [OPTION]... [STAGE]...
                   ramjet fit --outline X,Y,WIDTH,HEIGHT [OPTION]... [STAGE]...
                   ramjet --help FUNCTION...

            Passes each input value through the stages, left to right, and prints the result.
            A stage is a function in LiveScript, or in JavaScript with --js; all of Ramda is
            in scope. `ramjet fit` checks that rotated rectangles stay inside an outline.
            """;

    private static final String CONCLUSION = """

            Examples:
              ramjet -s 'filter (.delay > 15)' 'pluck \\distance' sum < flights.jsonl
              ramjet --js --input 'logs/*.jsonl.gz' -s 'countBy(e => e.level)' -o table
              ramjet -i csv --infer-types 'sort-by (.price)' 'take 3' -o markdown < stock.csv

            Exit status: 0 success, 1 shapes do not fit, 2 wrong call or syntax, 3 bad input,
            4 the pipeline failed, 5 the output could not be written.
            RAMJET_OPTS holds options for the JVM, such as -Xmx8g.
            """;

    private Usage() {}

    public static String text() {
        StringBuilder text = new StringBuilder(INTRODUCTION);
        Option.Group group = null;
        for (Option option : Option.values()) {
            if (option.group != group) {
                group = option.group;
                text.append('\n').append(group.title).append(":\n");
            }
            String names = (option.letter.isEmpty() ? "      " : "  -" + option.letter + ", ") + option + " "
                    + option.argument.label();
            text.append(names).append(" ".repeat(Math.max(1, SUMMARY_COLUMN - names.length())));
            text.append(option.summary);
            if (!option.argument.choices().isEmpty()) {
                text.append(":\n").append(" ".repeat(SUMMARY_COLUMN));
                text.append(String.join(", ", option.argument.choices()));
            }
            text.append('\n');
        }
        return text.append(CONCLUSION).toString();
    }
}
