package dev.ramjet.internal.cli.fit;

import dev.ramjet.Json;
import dev.ramjet.Pipe;
import dev.ramjet.Pipeline;
import dev.ramjet.geometry.Rect;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Plain JSON, read by generated code: from tokens to five numbers, past whatever else a shape holds. */
@Pipeline
interface ShapePipeline {
    /** The last two are for {@link MisnamedAngle}. */
    record Written(
            double x,
            double y,
            double width,
            double height,
            @Nullable Double angle,
            @Nullable Object rotation,
            @Nullable Object Angle) {}

    /** Hands over each shape in order, and returns how many there were. Taking a shape apart makes a null one an error. */
    @Pipe({
        "forEach(s => { if (s.angle == null && (s.rotation != null || s.Angle != null)) misnamed(s.rotation == null ? 'Angle' : 'rotation') })",
        "map(({x, y, width, height, angle}) => ({x, y, width, height, angle: angle ?? 0}))",
        "forEach(judge)",
        "length"
    })
    long read(Consumer<Rect> judge, Consumer<String> misnamed, Json<Written> shapes);
}
