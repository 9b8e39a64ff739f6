package dev.ramjet.benchmarks.json;

import java.nio.file.Path;
import java.util.List;
import java.util.function.LongFunction;
import javax.lang.model.SourceVersion;

/**
 * A question about a JSON Lines file: the sum of one field over the records where another passes a threshold, in all
 * or for each value of a third. Every rival's code is written from this, so seeded data and a user's file are treated
 * alike.
 *
 * @param name names the data
 * @param file makes or finds the file for a size in bytes
 */
public record Query(String name, LongFunction<Path> file, Field tested, double threshold, Field summed, Field key) {
    /**
     * A field of each record.
     *
     * @param path the names that lead to it
     * @param type its Java type: long, double or String
     */
    record Field(List<String> path, String type) {
        static Field of(String dotted, String type) {
            if (!SourceVersion.isName(dotted)) {
                throw new IllegalArgumentException("The field names in '" + dotted + "' must be Java identifiers");
            }
            return new Field(List.of(dotted.split("\\.")), type);
        }

        String dotted() {
            return String.join(".", path);
        }
    }

    /**
     * Returns the query over a user's file.
     *
     * @param fields {@code TESTED>THRESHOLD,SUMMED,KEY}, such as {@code delay>15,distance,origin}
     */
    public static Query own(Path file, String fields) {
        String[] parts = fields.strip().split("\\s*[>,]\\s*", -1);
        if (parts.length != 4 || !parts[1].matches("-?\\d+(\\.\\d+)?")) {
            throw new IllegalArgumentException("Expected TESTED>THRESHOLD,SUMMED,KEY but got '" + fields + "'");
        }
        return new Query(
                "own",
                size -> file,
                Field.of(parts[0], "double"),
                Double.parseDouble(parts[1]),
                Field.of(parts[2], "double"),
                Field.of(parts[3], "String"));
    }

    /** Returns the threshold as a literal that all the rivals' languages read. */
    String literal() {
        return threshold == Math.rint(threshold) ? Long.toString((long) threshold) : Double.toString(threshold);
    }

    /** Returns the fields that the sum needs, with the key if it is grouped. */
    List<Field> fields(boolean grouped) {
        return grouped ? List.of(tested, summed, key) : List.of(tested, summed);
    }

    /** Returns Ramjet's stages, in JavaScript syntax. */
    List<String> stages(boolean grouped) {
        String filter = "filter(r => r." + tested.dotted() + " > " + literal() + ")";
        String pluck = "map(r => r." + summed.dotted() + ")";
        return grouped
                ? List.of(filter, "groupBy(r => r." + key.dotted() + ")", "map(pipe(" + pluck + ", sum))")
                : List.of(filter, pluck, "sum");
    }
}
