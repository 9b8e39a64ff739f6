package dev.ramjet.internal.cli.options;

import static dev.ramjet.internal.cli.options.Argument.NONE;
import static dev.ramjet.internal.cli.options.Argument.ON_BY_DEFAULT;
import static dev.ramjet.internal.cli.options.Argument.count;
import static dev.ramjet.internal.cli.options.Argument.oneOf;
import static dev.ramjet.internal.cli.options.Argument.path;
import static dev.ramjet.internal.cli.options.Argument.text;

import java.util.Locale;

/** Every option, in the order of the help. The long name is the constant's, in lower case with dashes. */
@SuppressWarnings("ImmutableEnumChecker") // An Argument's list of choices is never changed.
public enum Option {
    JS(Group.PIPELINE, "", NONE, "stages are JavaScript, not LiveScript"),
    FILE(Group.PIPELINE, "f", path("FILE"), "run the function that a .js or .ls file exports"),
    SLURP(Group.PIPELINE, "s", NONE, "give the pipeline all input values as one list"),
    TRANSDUCE(Group.PIPELINE, "t", NONE, "run the stages as transducers over the input values"),
    IMPORT(Group.PIPELINE, "I", text("[NAME=]CLASS"), "bring in a Java class's static methods; repeatable"),
    CLASSPATH(Group.PIPELINE, "", path("PATH"), "jars and folders in which --import looks"),
    EXPLAIN(Group.PIPELINE, "", NONE, "print what streams, what is held and what is read"),
    THREADS(Group.PIPELINE, "", count(), "threads that parse JSON Lines (default: all cores)"),
    SPARK(Group.PIPELINE, "", text("MASTER"), "run on Apache Spark"),
    INTERACTIVE(Group.PIPELINE, "", NONE, "work in the browser"),
    OPEN(Group.PIPELINE, "", ON_BY_DEFAULT, "with --interactive, only print the address"),

    INPUT(Group.INPUT, "", path("PATH"), "read a file or glob instead of stdin; repeatable"),
    INPUT_TYPE(Group.INPUT, "i", oneOf("TYPE", InputType.values()), "how to read the input"),
    RAW_INPUT(Group.INPUT, "r", NONE, "each line is a string, as with -i raw"),
    STDIN(Group.INPUT, "n", ON_BY_DEFAULT, "read nothing; the pipeline gets {}"),
    JSON_PATH(Group.INPUT, "P", text("PATH"), "stream the values at a path, such as 'rows.*'"),
    ENCODING(Group.INPUT, "", text("NAME"), "the input's encoding, if it is not Unicode"),
    SKIP_INVALID(Group.INPUT, "", NONE, "report bad JSON Lines records and go on"),

    HEADERS(Group.CSV, "", ON_BY_DEFAULT, "there is no header row"),
    CSV_DELIMITER(Group.CSV, "", text("CHAR"), "the character between cells"),
    SKIP_LINES(Group.CSV, "", count(), "skip the first lines of each input"),
    INFER_TYPES(Group.CSV, "", NONE, "read cells as numbers and booleans where they are"),
    SPREADSHEET(Group.CSV, "", NONE, "write formula-like text so that it does not run"),

    OUTPUT(Group.OUTPUT, "", path("FILE"), "write to a file, replacing it only on success"),
    OUTPUT_TYPE(Group.OUTPUT, "o", oneOf("TYPE", OutputType.values()), "how to print results"),
    RAW_OUTPUT(Group.OUTPUT, "R", NONE, "print strings without quotes, as with -o raw"),
    PRETTY(Group.OUTPUT, "p", NONE, "print for reading, as with -o pretty"),
    PRETTY_DEPTH(Group.OUTPUT, "D", text("N"), "levels of nesting that --pretty shows"),
    COMPACT(Group.OUTPUT, "c", NONE, "JSON on one line, tight tables, raw without newlines"),
    UNSLURP(Group.OUTPUT, "S", NONE, "print each item of a list as a result of its own"),

    OUTLINE(Group.FIT, "", text("X,Y,W,H"), "the rectangle that the shapes must stay in"),
    PIVOT(Group.FIT, "", oneOf("POINT", "center", "top-left"), "what shapes turn about"),
    RADIANS(Group.FIT, "", NONE, "angles are radians, not degrees"),
    SVG(Group.FIT, "", path("FILE"), "draw the outline and the shapes"),

    CONFIGURE(Group.GENERAL, "C", NONE, "edit the config file in your editor"),
    COMPLETION(Group.GENERAL, "", oneOf("SHELL", "bash", "zsh"), "print a completion script"),
    VERBOSE(Group.GENERAL, "v", NONE, "say what is being done, on stderr; -vv says more"),
    VERSION(Group.GENERAL, "", NONE, "print the version"),
    HELP(Group.GENERAL, "h", NONE, "print this help, or that of the functions named");

    /** A section of the help. */
    enum Group {
        PIPELINE("Pipeline"),
        INPUT("Input"),
        CSV("CSV and TSV"),
        OUTPUT("Output"),
        FIT("ramjet fit"),
        GENERAL("General");

        final String title;

        Group(String title) {
            this.title = title;
        }
    }

    final Group group;

    /** The short name, or nothing. It means what {@link #toString} means: {@code -n} is {@code --no-stdin}. */
    final String letter;

    final Argument argument;
    final String summary;
    final String longName;

    Option(Group group, String letter, Argument argument, String summary) {
        this.group = group;
        this.letter = letter;
        this.argument = argument;
        this.summary = summary;
        this.longName = name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    boolean isOnByDefault() {
        return argument.kind() == Argument.Kind.NEGATED_FLAG;
    }

    /** The option as users write it. */
    @Override
    public String toString() {
        return (isOnByDefault() ? "--no-" : "--") + longName;
    }
}
