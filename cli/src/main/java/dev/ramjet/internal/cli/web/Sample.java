package dev.ramjet.internal.cli.web;

import dev.ramjet.InputException;
import dev.ramjet.internal.cli.options.InputType;
import dev.ramjet.internal.cli.options.Option;
import dev.ramjet.internal.cli.options.Options;
import dev.ramjet.internal.cli.read.Inputs;
import dev.ramjet.internal.cli.read.Rows;
import dev.ramjet.internal.cli.shell.Shell;
import dev.ramjet.internal.cli.shell.UsageException;
import dev.ramjet.internal.input.Input;
import dev.ramjet.internal.input.JsonInput;
import dev.ramjet.internal.input.JsonPath;
import dev.ramjet.internal.json.JsonWriter;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** The start of the input as JSON Lines, whatever its type. It is read in the background, and can be used as it grows. */
final class Sample {
    /** Characters of compact JSON. A preview parses all of them at each keystroke. */
    private static final int BUDGET = 2_000_000;

    enum State {
        READING,
        WHOLE,
        /** There are more values. */
        FIRST_VALUES,
        /** The last value is itself cut short. */
        CUT_VALUE,
        BROKEN
    }

    /** @param notes the warnings and the error that reading gave */
    record Snapshot(String json, int values, State state, String notes) {}

    private final Options options;
    private final ByteArrayOutputStream messages = new ByteArrayOutputStream();
    private final Shell shell;
    private final StringBuilder json = new StringBuilder();
    private int values;
    private State state = State.READING;
    private @Nullable Snapshot snapshot;

    /** @throws InputException if an input is missing */
    Sample(Options options, Shell outer) {
        // The final run will give the terminal the same messages.
        PrintStream err = new PrintStream(messages, true, StandardCharsets.UTF_8);
        this.options = options;
        this.shell = tellingTo(err, outer);
        if (options.has(Option.STDIN)) {
            Inputs.path(options, JsonPath.VALUES);
            Inputs inputs = Inputs.open(options, shell);
            Server.daemon("ramjet-sample", () -> read(inputs)).start();
        } else {
            state = State.WHOLE;
        }
    }

    /** A shell whose messages do not reach the terminal. */
    static Shell tellingTo(PrintStream err, Shell shell) {
        return new Shell(shell.in(), shell.out(), err, shell.environment(), shell.directory(), Shell.Terminals.NONE);
    }

    /** The same object for as long as nothing more has been read. */
    synchronized Snapshot snapshot() {
        if (snapshot == null) {
            String notes = messages.toString(StandardCharsets.UTF_8);
            snapshot = new Snapshot(json.toString(), values, state, notes.substring(0, Math.min(notes.length(), 2000)));
        }
        return snapshot;
    }

    private void read(Inputs inputs) {
        State end = State.BROKEN;
        try (inputs) {
            State reached = State.WHOLE;
            for (Input input : inputs.all()) {
                if (reached != State.WHOLE) break;
                reached = options.inputType() == InputType.JSON
                        ? readJson(inputs.json(input, JsonPath.VALUES))
                        : readRows(inputs, input);
            }
            end = reached;
        } catch (InputException | UsageException e) {
            shell.tell(String.valueOf(e.getMessage()));
        } finally {
            finish(end);
        }
    }

    private State readRows(Inputs inputs, Input input) {
        try (Rows rows = inputs.rows(input, null)) {
            for (Object row = rows.next(); row != null; row = rows.next()) {
                if (isFull()) return State.FIRST_VALUES;
                add(String.valueOf(JsonWriter.text(row, "")));
            }
        }
        return State.WHOLE;
    }

    private State readJson(JsonInput input) {
        return input.read(cursor -> {
            boolean keyed = input.path().emitsKeys();
            while (cursor.next()) {
                if (isFull()) return State.FIRST_VALUES;
                String key = keyed ? JsonWriter.text(cursor.key(), "") : null;
                StringBuilder value = new StringBuilder();
                boolean whole = copy(cursor.parser(), value, false);
                add(keyed ? "{\"value\":" + value + ",\"key\":" + key + "}" : value.toString());
                if (!whole) return State.CUT_VALUE;
            }
            return State.WHOLE;
        });
    }

    /**
     * Copies a value, and tells whether all of it fitted. Past the budget the outermost list ends, so that its items stay
     * whole; past twice that, whatever is open does.
     */
    private static boolean copy(JsonParser parser, StringBuilder out, boolean inList) {
        JsonToken token = parser.currentToken();
        if (!token.isStructStart()) {
            out.append(token == JsonToken.VALUE_STRING ? JsonWriter.text(parser.getString(), "") : parser.getString());
            return true;
        }
        boolean list = token == JsonToken.START_ARRAY;
        int limit = list && !inList ? BUDGET : 2 * BUDGET;
        boolean whole = true;
        out.append(list ? '[' : '{');
        for (String comma = ""; whole && !parser.nextToken().isStructEnd(); comma = ",") {
            whole = out.length() <= limit;
            if (!whole) break;
            out.append(comma);
            if (!list) {
                out.append(JsonWriter.text(parser.currentName(), "")).append(':');
                parser.nextToken();
            }
            whole = copy(parser, out, inList || list);
        }
        out.append(list ? ']' : '}');
        return whole;
    }

    private synchronized boolean isFull() {
        return json.length() > BUDGET;
    }

    private synchronized void add(String value) {
        json.append(value).append('\n');
        values++;
        snapshot = null;
    }

    private synchronized void finish(State end) {
        state = end;
        snapshot = null;
    }
}
