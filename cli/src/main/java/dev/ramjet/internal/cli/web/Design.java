package dev.ramjet.internal.cli.web;

import dev.ramjet.geometry.Rect;
import dev.ramjet.internal.cli.fit.Check;
import dev.ramjet.internal.cli.fit.ShapeFields;
import dev.ramjet.internal.cli.fit.Shapes;
import dev.ramjet.internal.cli.fit.Verdict;
import dev.ramjet.internal.cli.options.Option;
import dev.ramjet.internal.cli.options.Options;
import dev.ramjet.internal.cli.read.Inputs;
import dev.ramjet.internal.cli.read.Rows;
import dev.ramjet.internal.cli.run.Job;
import dev.ramjet.internal.cli.shell.Shell;
import dev.ramjet.internal.cli.shell.UsageException;
import dev.ramjet.internal.input.Input;
import dev.ramjet.internal.value.Describe;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.NumberText;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The shapes being edited, each with every field that it was read with. */
final class Design {
    private final Check check;
    private final ShapeFields fields;
    private final List<JsObject> originals = new ArrayList<>();
    private final List<Rect> read = new ArrayList<>();
    private final List<Rect> current = new ArrayList<>();

    private Design(Check check, ShapeFields fields) {
        this.check = check;
        this.fields = fields;
    }

    /**
     * Reads the shapes as {@code fit} does. That takes every cell of a table that looks like a number for one, so a table
     * is read again for its other cells as they were written.
     */
    static Design read(Job job, Check check, Shell shell, Replay stdin) {
        Options options = job.options();
        boolean again = options.inputType().isTabular() && job.stages().isEmpty() && !options.has(Option.INFER_TYPES);
        Shapes shapes = new Shapes(job, again ? shell.withInput(stdin.first()) : shell);
        Design design = new Design(check, shapes.fields());
        shapes.forEachValue((value, shape) -> {
            design.originals.add(JsObject.copyOf(value));
            design.read.add(shape);
        });
        design.current.addAll(design.read);
        if (again) {
            PrintStream alreadyTold = new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
            design.restoreCells(options, Sample.tellingTo(alreadyTold, shell.withInput(stdin.again())));
        }
        return design;
    }

    private void restoreCells(Options options, Shell shell) {
        int index = 0;
        try (Inputs inputs = Inputs.open(options, shell)) {
            for (Input input : inputs.all()) {
                try (Rows rows = inputs.rows(input, null)) {
                    for (Object row = rows.next(); row != null && index < originals.size(); row = rows.next()) {
                        restoreCells(originals.get(index++), row);
                    }
                }
            }
        }
    }

    private void restoreCells(JsObject shape, Object row) {
        List<String> numbers =
                ShapeFields.NAMES.stream().map(name -> fields.key(shape, name)).toList();
        List<String> keys = List.copyOf(shape.keySet());
        for (int i = 0; i < keys.size(); i++) {
            String key = keys.get(i);
            if (!numbers.contains(key)) {
                shape.put(
                        key,
                        row instanceof List<?> cells
                                ? cells.get(i)
                                : Message.of(row).fields().get(key));
            }
        }
    }

    /** Each shape's five numbers, and a name if it has one. */
    synchronized List<JsObject> describe() {
        List<JsObject> described = new ArrayList<>();
        for (int i = 0; i < current.size(); i++) {
            JsObject shape = new JsObject().with("label", label(originals.get(i)));
            double[] numbers = numbers(current.get(i));
            for (int n = 0; n < numbers.length; n++) shape.put(ShapeFields.NAMES.get(n), numbers[n]);
            described.add(shape);
        }
        return described;
    }

    /** Takes edits, each an index and five numbers. If one is wrong, none is made. */
    synchronized void edit(List<?> edits) {
        Map<Integer, Rect> changed = new HashMap<>();
        for (Object each : edits) {
            Message edit = Message.of(each);
            double index = edit.number("index");
            Rect shape = new Rect(
                    edit.number("x"),
                    edit.number("y"),
                    edit.number("width"),
                    edit.number("height"),
                    edit.number("angle"));
            if (index != (int) index || index < 0 || index >= current.size()) {
                throw new UsageException("there is no shape " + Describe.value(index));
            }
            if (!Arrays.stream(numbers(shape)).allMatch(Double::isFinite)) {
                throw new UsageException("a shape's numbers must be finite");
            }
            changed.put((int) index, shape);
        }
        changed.forEach(current::set);
    }

    synchronized Verdict verdict() {
        Verdict verdict = new Verdict(check);
        current.forEach(verdict);
        return verdict;
    }

    /** The shapes as they were read, but for the numbers that have changed. One that was text stays text. */
    synchronized List<JsObject> shapes() {
        List<JsObject> shapes = new ArrayList<>();
        for (int i = 0; i < current.size(); i++) {
            JsObject shape = JsObject.copyOf(originals.get(i));
            double[] before = numbers(read.get(i));
            double[] after = numbers(current.get(i));
            for (int n = 0; n < after.length; n++) {
                if (after[n] == before[n]) continue;
                String key = fields.key(shape, ShapeFields.NAMES.get(n));
                shape.put(key, shape.get(key) instanceof String ? NumberText.of(after[n]) : (Object) after[n]);
            }
            shapes.add(shape);
        }
        // A table's columns are those of its first row, so an angle that only a later shape gained would be lost.
        if (fields == ShapeFields.TABLE && current.stream().anyMatch(shape -> shape.angle() != 0)) {
            for (JsObject shape : shapes) shape.putIfAbsent(fields.key(shape, "angle"), 0.0);
        }
        return shapes;
    }

    private static double[] numbers(Rect shape) {
        return new double[] {shape.x(), shape.y(), shape.width(), shape.height(), shape.angle()};
    }

    private String label(Map<?, ?> shape) {
        for (String name : List.of("name", "label", "text", "id", "type")) {
            Object value = shape.get(fields.key(shape, name));
            if (value instanceof Number) return Describe.value(value);
            if (value instanceof String text && !text.isBlank()) return text.substring(0, Math.min(text.length(), 80));
        }
        return "";
    }
}
