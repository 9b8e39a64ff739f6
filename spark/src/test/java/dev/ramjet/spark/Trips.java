package dev.ramjet.spark;

import dev.ramjet.Json;
import dev.ramjet.Pipe;
import dev.ramjet.Pipeline;
import dev.ramjet.geometry.Bounds;
import dev.ramjet.geometry.Rect;
import java.io.Serializable;
import java.util.List;
import java.util.Map;

@Pipeline
public interface Trips {
    record Trip(long id, String origin, int delay, int distance) implements Serializable {}

    @Pipe(
            value = {"filter(t => t.delay > minutes)", "pluck('distance')", "sum"},
            parallel = true)
    long lateMiles(int minutes, Json<Trip> trips);

    @Pipe(value = "countBy(prop('origin'))", parallel = true)
    Map<String, Long> perOrigin(Json<Trip> trips);

    @Pipe(
            value = {"sortBy(t => -t.delay)", "take(5)"},
            parallel = true)
    List<Trip> latest(Json<Trip> trips);

    @Pipe(
            value = {"chain(vertices)", "bounds"},
            parallel = true)
    Bounds extent(Json<Rect> shapes);

    @Pipe(
            value = {"filter(t => t.delay > minutes)", "pluck('id')"},
            parallel = true)
    List<Long> lateIds(int minutes, Json<Trip> trips);

    @Pipe(
            value = {"filter(n => n % 2 === 0)", "sum"},
            parallel = true)
    long evenSum(List<Long> numbers);
}
