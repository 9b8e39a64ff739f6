package dev.ramjet.internal.source;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The wanted keys of an object, arranged to be found by name and in raw bytes. It is thread-safe. */
public final class Keys {
    static final int UNWANTED = -1;

    /** Not a name matcher of Jackson's, which parses each key that it does not know twice. */
    private final Map<String, Integer> indexes = new HashMap<>();

    private final byte[][] texts;
    private final long[] prefixes;
    private final int bits;

    /** The indexes of the keys, open-addressed. It is sparse, so that most unwanted keys end at an empty entry. */
    private final int[] table;

    public Keys(List<String> names) {
        texts = new byte[names.size()][];
        prefixes = new long[names.size()];
        bits = Math.max(8, Integer.SIZE - Integer.numberOfLeadingZeros(4 * names.size()));
        table = new int[1 << bits];
        Arrays.fill(table, UNWANTED);
        for (int i = 0; i < texts.length; i++) {
            indexes.put(names.get(i), i);
            texts[i] = names.get(i).getBytes(StandardCharsets.UTF_8);
            int length = texts[i].length;
            prefixes[i] = Words.prefix(Arrays.copyOf(texts[i], Long.BYTES), 0, length);
            int at = Words.hash(prefixes[i] + length, bits);
            while (table[at] != UNWANTED) at = (at + 1) & (table.length - 1);
            table[at] = i;
        }
    }

    int find(String name) {
        return indexes.getOrDefault(name, UNWANTED);
    }

    /** The index of the key that is written, with no escape, in these bytes. */
    int find(byte[] bytes, int from, int to) {
        int length = to - from;
        long prefix = Words.prefix(bytes, from, length);
        for (int at = Words.hash(prefix + length, bits); ; at = (at + 1) & (table.length - 1)) {
            int index = table[at];
            if (index == UNWANTED) return UNWANTED;
            if (prefixes[index] == prefix
                    && texts[index].length == length
                    && (length <= Long.BYTES || Arrays.equals(texts[index], 0, length, bytes, from, to))) {
                return index;
            }
        }
    }
}
