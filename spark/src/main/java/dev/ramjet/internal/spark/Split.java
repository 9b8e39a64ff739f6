package dev.ramjet.internal.spark;

import dev.ramjet.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.net.URI;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.Path;

/**
 * The lines of a file that start after {@code start} and no later than {@code end}, and the first if {@code start} is
 * 0. Consecutive splits therefore share no line and miss none.
 *
 * @param name what messages call the file
 * @param end {@link Long#MAX_VALUE} for the last split of a file
 * @param hosts where the bytes are stored
 */
public record Split(URI file, String name, long start, long end, long size, List<String> hosts)
        implements Serializable {
    /** All of the file that comes before it. */
    Split before() {
        return new Split(file, name, 0, start, start, hosts);
    }

    InputStream open(Configuration hadoop) throws IOException {
        Path path = new Path(file);
        FSDataInputStream stream = Storage.of(path, hadoop).open(path);
        try {
            stream.seek(start);
        } catch (IOException e) {
            stream.close();
            throw e;
        }
        return new SplitStream(stream, start, end);
    }

    /** How many line ends it holds. */
    long countLines(Configuration hadoop) {
        long lines = 0;
        byte previous = 0;
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = open(hadoop)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    if (buffer[i] == '\r' || (buffer[i] == '\n' && previous != '\r')) lines++;
                    previous = buffer[i];
                }
            }
        } catch (IOException e) {
            throw new InputException(name, "reading failed: " + e.getMessage());
        }
        return lines;
    }
}
