package dev.ramjet.spark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;

/** Seeded JSON Lines for the tests. */
public final class TripFiles {
    private static final List<String> AIRPORTS = List.of("SFO", "LAX", "JFK", "ORD", "DEN", "SEA", "BOS", "Łódź");

    private TripFiles() {}

    public static Path trips(Path file, int count) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        try (Writer out = Files.newBufferedWriter(file)) {
            for (int id = 0; id < count; id++) {
                out.write("{\"id\":" + id + ",\"origin\":\"" + AIRPORTS.get(random.nextInt(8)) + "\",\"destination\":\""
                        + AIRPORTS.get(random.nextInt(8)) + "\",\"delay\":" + random.nextInt(-30, 90) + ",\"distance\":"
                        + random.nextInt(100, 2600) + "}\n");
            }
        }
        return file;
    }

    public static Path shapes(Path file, int count) throws IOException {
        SplittableRandom random = new SplittableRandom(2);
        try (Writer out = Files.newBufferedWriter(file)) {
            for (int i = 0; i < count; i++) {
                out.write("{\"x\":" + random.nextDouble(900) + ",\"y\":" + random.nextDouble(900)
                        + ",\"width\":40,\"height\":" + random.nextInt(99) + ",\"angle\":" + random.nextInt(360)
                        + "}\r\n");
            }
        }
        return file;
    }
}
