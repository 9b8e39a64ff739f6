package dev.ramjet;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Input that cannot be read, or that is not what the pipeline needs. The message names the cause and the place. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String source;
    private final long line;
    private final long column;
    private final @Nullable String field;
    private final String problem;

    /**
     * Describes a problem at a place.
     *
     * @param source the file's name, or a description such as "standard input"
     * @param line the line, counted from 1; 0 if unknown
     * @param column the column, counted in characters from 1; 0 if unknown
     * @param field the path to the field, such as {@code shapes[2].width}; null if there is none
     * @param problem what is wrong
     */
    public InputException(String source, long line, long column, @Nullable String field, String problem) {
        super(describe(source, line, column, field, problem));
        this.source = source;
        this.line = line;
        this.column = column;
        this.field = field;
        this.problem = problem;
    }

    /**
     * Describes a problem with a source as a whole.
     *
     * @param source the file's name, or a description such as "standard input"
     * @param problem what is wrong
     */
    public InputException(String source, String problem) {
        this(source, 0, 0, null, problem);
    }

    /** {@return the file's name, or a description of the stream} */
    public String source() {
        return source;
    }

    /** {@return the line, counted from 1, or 0 if the problem has none} */
    public long line() {
        return line;
    }

    /** {@return the column, counted in characters from 1, or 0 if the problem has none} */
    public long column() {
        return column;
    }

    /** {@return the path to the field from its top-level value, if the problem lies in one} */
    public Optional<String> field() {
        return Optional.ofNullable(field);
    }

    /** {@return what is wrong, without the place} */
    public String problem() {
        return problem;
    }

    private static String describe(String source, long line, long column, @Nullable String field, String problem) {
        StringBuilder text = new StringBuilder(source);
        if (line > 0) text.append(", line ").append(line);
        if (column > 0) text.append(", column ").append(column);
        if (field != null) text.append(", field ").append(field);
        return text.append(": ").append(problem).toString();
    }
}
