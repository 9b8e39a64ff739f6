package dev.ramjet.internal.spark;

import dev.ramjet.InputException;
import dev.ramjet.internal.input.Input;
import dev.ramjet.internal.input.JsonInput;
import dev.ramjet.internal.input.JsonPath;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.BlockLocation;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;

/** Finds files through Hadoop, and cuts them into splits where their first bytes show that to be safe. */
public final class Storage {
    /** Which files may be cut at line ends. */
    public enum Cutting {
        NEVER,
        /** Those in UTF-8, uncompressed. */
        TEXT,
        /** Of those, the ones whose first line is whole JSON, and not an array. */
        JSON_LINES
    }

    /** A file, and what messages call it. */
    public record Named(FileStatus status, String name) {}

    private static final int SAMPLE = 1 << 20;

    private final Configuration hadoop;

    public Storage(Configuration hadoop) {
        this.hadoop = hadoop;
    }

    /** A path's file system. Local files are read and written as they are, with no checksum files beside them. */
    public static FileSystem of(Path path, Configuration hadoop) throws IOException {
        FileSystem system = path.getFileSystem(hadoop);
        return system instanceof LocalFileSystem local ? local.getRaw() : system;
    }

    /** The files that a path or one of Hadoop's patterns names, in order. */
    public List<Named> matching(String pattern) {
        try {
            Path path = new Path(pattern);
            FileStatus[] matches = of(path, hadoop).globStatus(path);
            if (matches == null) throw new InputException(pattern, "no such file");
            if (matches.length == 0) throw new InputException(pattern, "no file matches this pattern");
            List<Named> files = new ArrayList<>();
            for (FileStatus match : matches) {
                files.addAll(at(match.getPath(), match.getPath().toString()));
            }
            return files;
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(pattern, "cannot list it: " + e.getMessage());
        }
    }

    /** The file at a path or, for a folder, those under it whose names start with neither _ nor a dot. */
    public List<Named> at(Path path, String name) {
        try {
            FileSystem system = of(path, hadoop);
            FileStatus status = system.getFileStatus(path);
            if (!status.isDirectory()) return List.of(new Named(status, name));
            FileStatus[] children = system.listStatus(path);
            Arrays.sort(children, Comparator.comparing(FileStatus::getPath));
            List<Named> files = new ArrayList<>();
            for (FileStatus child : children) {
                String own = child.getPath().getName();
                if (own.startsWith("_") || own.startsWith(".")) continue;
                String full = name + (name.endsWith("/") ? "" : "/") + own;
                files.addAll(child.isDirectory() ? at(child.getPath(), full) : List.of(new Named(child, full)));
            }
            return files;
        } catch (IOException e) {
            throw new InputException(name, "cannot list it: " + e.getMessage());
        }
    }

    /** The splits of the files, in order. Those that can be cut have about {@code size} bytes. */
    public List<Split> cut(List<Named> files, Cutting cutting, long size) {
        List<Split> splits = new ArrayList<>();
        for (Named file : files) {
            try {
                long length = file.status().getLen();
                long parts = length > size && canCut(file, cutting) ? (length + size - 1) / size : 1;
                for (long i = 0; i < parts; i++) {
                    long start = length / parts * i;
                    splits.add(split(file, start, i == parts - 1 ? Long.MAX_VALUE : start + length / parts));
                }
            } catch (IOException e) {
                throw new InputException(file.name(), "reading failed: " + e.getMessage());
            }
        }
        return splits;
    }

    private Split split(Named file, long start, long end) throws IOException {
        Path path = file.status().getPath();
        long size = Math.min(end, file.status().getLen()) - start;
        List<String> hosts = new ArrayList<>();
        for (BlockLocation block : of(path, hadoop).getFileBlockLocations(file.status(), start, Math.min(size, 1))) {
            hosts.addAll(List.of(block.getHosts()));
        }
        hosts.remove("localhost");
        return new Split(path.toUri(), file.name(), start, end, size, hosts);
    }

    private boolean canCut(Named file, Cutting cutting) throws IOException {
        if (cutting == Cutting.NEVER) return false;
        byte[] head;
        try (InputStream in =
                of(file.status().getPath(), hadoop).open(file.status().getPath())) {
            head = in.readNBytes(SAMPLE);
        }
        int lineEnd = 0;
        boolean blank = true;
        for (; lineEnd < head.length && (blank || head[lineEnd] != '\n'); lineEnd++) {
            blank &= head[lineEnd] == ' ' || head[lineEnd] == '\n' || head[lineEnd] == '\r' || head[lineEnd] == '\t';
        }
        if (lineEnd == head.length) return false;
        // The header of gzip has a control character, and UTF-16 and UTF-32 have a zero in each line end.
        for (int i = 0; i <= lineEnd + 1 && i < head.length; i++) {
            if (head[i] == 0 || (i == 0 && head[i] == 0x1F)) return false;
        }
        return cutting == Cutting.TEXT || isRecord(Arrays.copyOf(head, lineEnd));
    }

    private static boolean isRecord(byte[] line) {
        try {
            return new JsonInput(Input.of(line, ""), JsonPath.VALUES).read(cursor -> {
                boolean record = cursor.next() && !cursor.parser().isExpectedStartArrayToken();
                boolean more = record;
                while (more) more = cursor.next();
                return record;
            });
        } catch (InputException e) {
            return false;
        }
    }
}
