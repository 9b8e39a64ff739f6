package example;

import dev.ramjet.Json;
import dev.ramjet.Pipe;
import dev.ramjet.Pipeline;

/** Questions about a GeoJSON feed of earthquakes. The records name only the fields that matter here. */
@Pipeline
public interface Quakes {
    record Feature(Properties properties) {}

    record Properties(double mag, int sig) {}

    @Pipe({"pluck('properties')", "filter(p => p.mag > magnitude)", "pluck('sig')", "sum"})
    long significanceOver(double magnitude, Json<Feature> features);

    @Pipe("map(f => f.properties.mag)")
    double[] magnitudes(Json<Feature> features);

    @Pipe("count(m => m > magnitude)")
    int countOver(double magnitude, double[] magnitudes);
}
