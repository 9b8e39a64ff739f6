package dev.ramjet.benchmarks.json;

import dev.ramjet.benchmarks.json.Query.Field;
import dev.ramjet.benchmarks.workload.Checkout;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDate;
import java.util.SplittableRandom;
import java.util.function.Function;

/** Made-up JSON Lines, the same on every machine. */
final class SeededData {
    /** Flights: five fields, about 85 bytes a record. */
    static final Query FLAT = new Query(
            "flat",
            size -> file("flat", size, SeededData::flight),
            Field.of("delay", "long"),
            15,
            Field.of("distance", "long"),
            Field.of("origin", "String"));

    /** GeoJSON features with the fields of an earthquake feed: about 700 bytes a record, most of them unread. */
    static final Query NESTED = new Query(
            "nested",
            size -> file("nested", size, SeededData::earthquake),
            Field.of("properties.mag", "double"),
            2.5,
            Field.of("properties.sig", "long"),
            Field.of("properties.net", "String"));

    private SeededData() {}

    /** Returns a file of whole records that just reaches a size, writing it on first use. */
    private static Path file(String name, long size, Function<SplittableRandom, String> line) {
        Path file = Checkout.SCRATCH.resolve(name + "-" + size + ".jsonl");
        if (Files.exists(file)) {
            return file;
        }
        try {
            Path partial = Files.createTempFile(Files.createDirectories(Checkout.SCRATCH), name, ".part");
            try (Writer out = Files.newBufferedWriter(partial)) {
                SplittableRandom random = new SplittableRandom(1);
                for (long written = 0; written < size; ) {
                    String text = line.apply(random);
                    out.write(text);
                    written += text.length();
                }
            }
            return Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String flight(SplittableRandom random) {
        return "{\"date\":\"" + LocalDate.ofEpochDay(random.nextInt(18_000, 20_000))
                + "\",\"delay\":" + random.nextInt(-30, 61)
                + ",\"distance\":" + random.nextInt(50, 3000)
                + ",\"origin\":\"" + code(random, 'A', 3, 200)
                + "\",\"destination\":\"" + code(random, 'A', 3, 200) + "\"}\n";
    }

    private static String earthquake(SplittableRandom random) {
        double magnitude = random.nextInt(0, 400) / 100.0;
        String net = code(random, 'a', 2, 12);
        int code = random.nextInt(10_000_000, 100_000_000);
        String id = net + code;
        String place = random.nextInt(1, 200) + "km NW of Station " + code(random, 'A', 3, 500) + ", Region " + net;
        long time = random.nextLong(1_500_000_000_000L, 1_700_000_000_000L);
        return "{\"type\":\"Feature\",\"properties\":{\"mag\":" + magnitude
                + ",\"place\":\"" + place + "\",\"time\":" + time + ",\"updated\":" + (time + random.nextInt(1 << 22))
                + ",\"tz\":" + 60 * random.nextInt(-12, 12)
                + ",\"url\":\"https://quakes.example.org/earthquakes/eventpage/" + id
                + "\",\"detail\":\"https://quakes.example.org/earthquakes/feed/v1.0/detail/" + id + ".geojson\""
                + ",\"felt\":" + (random.nextInt(10) == 0 ? String.valueOf(random.nextInt(500)) : "null")
                + ",\"cdi\":null,\"mmi\":null,\"alert\":null"
                + ",\"status\":\"" + (random.nextBoolean() ? "automatic" : "reviewed")
                + "\",\"tsunami\":0,\"sig\":" + random.nextInt(900) + ",\"net\":\"" + net + "\",\"code\":\"" + code
                + "\",\"ids\":\"," + id + ",\",\"sources\":\"," + net + ",\""
                + ",\"types\":\",geoserve,nearby-cities,origin,phase-data,\",\"nst\":" + random.nextInt(4, 90)
                + ",\"dmin\":" + random.nextInt(100, 99_999) / 1e5 + ",\"rms\":" + random.nextInt(1, 150) / 100.0
                + ",\"gap\":" + random.nextInt(20, 340) + ",\"magType\":\"ml\",\"type\":\"earthquake\""
                + ",\"title\":\"M " + magnitude + " - " + place + "\"}"
                + ",\"geometry\":{\"type\":\"Point\",\"coordinates\":["
                + random.nextInt(-1_800_000_000, 1_800_000_000) / 1e7 + ","
                + random.nextInt(-900_000_000, 900_000_000) / 1e7 + "," + random.nextInt(10_000) / 100.0
                + "]},\"id\":\"" + id + "\"}\n";
    }

    /** Returns one of a number of codes of letters. */
    private static String code(SplittableRandom random, char first, int length, int count) {
        int rest = 37 * random.nextInt(count);
        char[] letters = new char[length];
        for (int i = 0; i < length; i++, rest /= 26) {
            letters[i] = (char) (first + rest % 26);
        }
        return new String(letters);
    }
}
