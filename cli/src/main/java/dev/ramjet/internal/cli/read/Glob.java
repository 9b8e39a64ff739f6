package dev.ramjet.internal.cli.read;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** File patterns as a shell has them: {@code * ? [a-z] {a,b}} within a name, and {@code **} for any depth of folders. */
final class Glob {
    private final Path directory;
    private final String[] segments;
    private final SortedSet<String> found = new TreeSet<>();

    private Glob(Path directory, String pattern) {
        this.directory = directory;
        this.segments = (pattern.endsWith("/**") || pattern.equals("**") ? pattern + "/*" : pattern).split("/");
    }

    static boolean isPattern(String text) {
        for (char special : "*?[{".toCharArray()) {
            if (text.indexOf(special) >= 0) return true;
        }
        return false;
    }

    /** The matching files in order of name, spelled as the pattern is: relative to the directory, or absolute. */
    static List<String> expand(Path directory, String pattern) throws IOException {
        Glob glob = new Glob(directory, pattern);
        glob.match("", 0);
        return new ArrayList<>(glob.found);
    }

    /** @param prefix the folder that the segments before {@code index} matched: empty, or ending in a slash */
    private void match(String prefix, int index) throws IOException {
        String segment = segments[index];
        if (!isPattern(segment)) {
            descend(prefix + segment, index);
            return;
        }
        Path folder = directory.resolve(prefix);
        if (!Files.isDirectory(folder)) return;
        boolean anyDepth = segment.equals("**");
        if (anyDepth) match(prefix, index + 1);
        PathMatcher matcher = folder.getFileSystem().getPathMatcher("glob:" + segment);
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                String name = entry.getFileName().toString();
                if (name.startsWith(".") && !segment.startsWith(".")) continue;
                if (anyDepth) {
                    // Links are not followed here, because they can form a loop.
                    if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) match(prefix + name + "/", index);
                } else if (matcher.matches(entry.getFileName())) {
                    descend(prefix + name, index);
                }
            }
        }
    }

    private void descend(String path, int index) throws IOException {
        if (index + 1 < segments.length) {
            match(path + "/", index + 1);
        } else if (Files.isRegularFile(directory.resolve(path))) {
            found.add(path);
        }
    }
}
