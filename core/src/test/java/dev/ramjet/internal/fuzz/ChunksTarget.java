package dev.ramjet.internal.fuzz;

import dev.ramjet.InputException;
import dev.ramjet.internal.input.Input;
import dev.ramjet.internal.input.JsonCursor;
import dev.ramjet.internal.input.JsonInput;
import dev.ramjet.internal.input.JsonPath;
import dev.ramjet.internal.json.ValueReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The first byte is a chunk size. Reading the rest in chunks must give the values and the error of reading it in order. */
public final class ChunksTarget {
    private ChunksTarget() {}

    public static void fuzzerTestOneInput(byte[] data) {
        if (data.length == 0) return;
        int chunkSize = 1 + (data[0] & 63);
        byte[] json = Arrays.copyOfRange(data, 1, data.length);
        List<String> inOrder = read(json, 1, chunkSize);
        List<String> inChunks = read(json, 2, chunkSize);
        if (!inChunks.equals(inOrder)) throw new AssertionError("read " + inChunks + ", not " + inOrder);
    }

    private static List<String> read(byte[] json, int threads, int chunkSize) {
        List<String> seen = new ArrayList<>();
        try {
            new JsonInput(Input.of(json, "input"), JsonPath.VALUES)
                    .scan(
                            threads,
                            chunkSize,
                            chunk -> values(chunk, new ArrayList<>()),
                            part -> {
                                seen.addAll(part);
                                return true;
                            },
                            rest -> values(rest, seen));
        } catch (InputException e) {
            seen.add(e.getMessage());
        }
        return seen;
    }

    private static List<String> values(JsonCursor cursor, List<String> into) {
        while (cursor.next()) into.add(String.valueOf(ValueReader.WHOLE.read(cursor.parser())));
        return into;
    }
}
