package example;

import dev.ramjet.Json;
import dev.ramjet.geometry.Rects;
import dev.ramjet.runtime.Vectors;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** Summarizes the feed that the argument names. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Path file = Path.of(arguments.length > 0 ? arguments[0] : "quakes.json");
        Json<Quakes.Feature> features = Json.of(file).at("features.*");
        Quakes quakes = new QuakesImpl();
        double[] magnitudes = quakes.magnitudes(features);

        System.out.println("earthquakes: " + magnitudes.length);
        System.out.println("over 2.5: " + quakes.countOver(2.5, magnitudes));
        System.out.println("their significance: " + quakes.significanceOver(2.5, features));
        System.out.println("bar chart: " + bars(magnitudes).bounds());
        System.out.println("vector code: " + (Vectors.enabled() ? "on" : "off"));
    }

    /** One upright bar for each magnitude, side by side. */
    private static Rects bars(double[] heights) {
        double[] lefts = IntStream.range(0, heights.length).asDoubleStream().toArray();
        double[] widths = IntStream.range(0, heights.length).mapToDouble(i -> 1).toArray();
        double[] zeros = new double[heights.length];
        return new Rects(lefts, zeros, widths, heights, zeros);
    }
}
