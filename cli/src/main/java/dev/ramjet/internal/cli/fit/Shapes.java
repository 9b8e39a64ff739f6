package dev.ramjet.internal.cli.fit;

import dev.ramjet.InputException;
import dev.ramjet.Json;
import dev.ramjet.geometry.Rect;
import dev.ramjet.internal.cli.options.InputType;
import dev.ramjet.internal.cli.options.Option;
import dev.ramjet.internal.cli.options.Options;
import dev.ramjet.internal.cli.read.Inputs;
import dev.ramjet.internal.cli.read.Rows;
import dev.ramjet.internal.cli.run.Job;
import dev.ramjet.internal.cli.shell.Shell;
import dev.ramjet.internal.cli.shell.UsageException;
import dev.ramjet.internal.input.Input;
import dev.ramjet.internal.input.JsonCursor;
import dev.ramjet.internal.input.JsonPath;
import dev.ramjet.internal.json.ValueReader;
import dev.ramjet.internal.source.JsonSource;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The shapes of a command: its inputs, after its stages. They are streamed, with their numbers as written. */
public record Shapes(Job job, Shell shell) {
    /** How fields are found in the values that {@link #forEachValue} gives. */
    public ShapeFields fields() {
        return options().inputType().isTabular() ? ShapeFields.TABLE : ShapeFields.EXACT;
    }

    /** Hands over each shape, building nothing else where it can. */
    public void forEach(Consumer<Rect> action) {
        if (options().inputType() != InputType.JSON || hasStages() || options().has(Option.SKIP_INVALID)) {
            forEachValue((value, shape) -> action.accept(shape));
            return;
        }
        MisnamedAngle misnamed = new MisnamedAngle(shell);
        JsonPath path = Inputs.path(options(), JsonPath.ELEMENTS);
        try (Inputs inputs = Inputs.open(options(), shell)) {
            for (Input input : inputs.all()) {
                Json<ShapePipeline.Written> shapes = JsonSource.of(input);
                if (options().has(Option.JSON_PATH)) shapes = shapes.at(path.toString());
                long unused = new ShapePipelineImpl().read(action, misnamed, shapes);
            }
        }
    }

    /** Hands over each shape with the whole value that it was found in. */
    public void forEachValue(BiConsumer<Map<?, ?>, Rect> taker) {
        MisnamedAngle misnamed = new MisnamedAngle(shell);
        BiConsumer<Map<?, ?>, Rect> action =
                fields() == ShapeFields.TABLE ? taker : taker.andThen((value, shape) -> misnamed.check(value));
        if (hasStages()) {
            try (Inputs inputs = Inputs.open(options(), shell)) {
                job.runOnList(inputs, JsonPath.ELEMENTS, new StageResults(fields(), action));
            }
            return;
        }
        if (options().inputType() == InputType.RAW) {
            throw new UsageException("raw lines are not shapes; give a stage that makes shapes of them");
        }
        try (Inputs inputs = Inputs.open(options().with(Option.INFER_TYPES, "true"), shell)) {
            for (Input input : inputs.all()) {
                if (options().inputType().isTabular()) {
                    readTable(inputs, input, action);
                } else {
                    inputs.json(input, JsonPath.ELEMENTS).read(cursor -> readJson(cursor, action));
                }
            }
        }
    }

    private @Nullable Void readJson(JsonCursor cursor, BiConsumer<Map<?, ?>, Rect> action) {
        ShapeFields.Place place =
                (field, problem) -> field == null ? cursor.error(problem) : cursor.errorInField(field, problem);
        while (cursor.next()) {
            Object value = ValueReader.WHOLE.read(cursor.parser());
            try {
                fields().read(value, place, action);
            } catch (InputException invalid) {
                cursor.reject(invalid);
            }
        }
        return null;
    }

    private void readTable(Inputs inputs, Input input, BiConsumer<Map<?, ?>, Rect> action) {
        try (Rows rows = inputs.rows(input, null)) {
            ShapeFields.Place place =
                    (field, problem) -> new InputException(input.name(), rows.line(), 0, field, problem);
            Object row = rows.next();
            if (row instanceof Map<?, ?> first) warnOfMisnamedAngle(first, input);
            for (; row != null; row = rows.next()) {
                fields().read(row instanceof List<?> cells ? ShapeFields.named(cells) : row, place, action);
            }
        }
    }

    /** An angle under another heading would be taken for 0 with no sign of it. */
    private void warnOfMisnamedAngle(Map<?, ?> row, Input input) {
        if (row.containsKey(fields().key(row, "angle"))) return;
        for (Object heading : row.keySet()) {
            String name = Objects.toString(heading).toLowerCase(Locale.ROOT);
            if (name.contains("rotat") || name.strip().startsWith("angle")) {
                shell.warn(input.name() + ": no column is named angle, so no shape is rotated; if '" + heading
                        + "' holds the angles, rename it");
            }
        }
    }

    private boolean hasStages() {
        return !job.stages().isEmpty();
    }

    private Options options() {
        return job.options();
    }
}
