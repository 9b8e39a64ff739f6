package dev.ramjet.internal.cli.fit;

import dev.ramjet.Json;
import dev.ramjet.Pipe;
import dev.ramjet.Pipeline;
import dev.ramjet.geometry.Rect;
import java.util.function.Consumer;

/** Plain JSON, read by generated code: from tokens to five numbers, past whatever else a shape holds. */
@Pipeline
interface ShapePipeline {
    /** Hands over each shape in order, and returns how many there were. Taking a shape apart makes a null one an error. */
    @Pipe({"map(({x, y, width, height, angle}) => ({x, y, width, height, angle}))", "forEach(judge)", "length"})
    long read(Consumer<Rect> judge, Json<Rect> shapes);
}
