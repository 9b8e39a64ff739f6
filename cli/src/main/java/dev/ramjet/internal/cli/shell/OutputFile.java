package dev.ramjet.internal.cli.shell;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.GZIPOutputStream;

/** Writes a file all or nothing: the old one stays, and can still be read, until the new one is complete. */
public final class OutputFile {
    private static final int MAX_LINKS = 40;

    private OutputFile() {}

    /** What to write. The stream is unbuffered. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /**
     * Replaces the file, unless the content throws. A link is followed, and permissions are kept. A file whose name
     * ends in {@code .gz} is compressed.
     *
     * @throws WriteException if the file cannot be written
     */
    public static void replace(Path path, Content content) {
        try {
            if (Files.isDirectory(path)) throw new FileSystemException(path.toString(), null, "it is a folder");
            if (isOpenDescriptor(path) || (Files.exists(path) && !Files.isRegularFile(path))) {
                // A device, a named pipe or a file that the shell has opened must stay what it is.
                try (OutputStream out = Files.newOutputStream(path, StandardOpenOption.APPEND)) {
                    content.writeTo(out);
                }
            } else {
                boolean gzip = path.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
                writeThenRename(followLinks(path), gzip ? compressed(content) : content);
            }
        } catch (IOException e) {
            throw new WriteException(path.toString(), e);
        }
    }

    private static Content compressed(Content content) {
        return out -> {
            // Closing this would close the file before it is forced to the disk.
            GZIPOutputStream gzip = new GZIPOutputStream(out, 1 << 16);
            content.writeTo(gzip);
            gzip.finish();
        };
    }

    private static boolean isOpenDescriptor(Path path) {
        return path.startsWith("/dev/fd") || path.startsWith("/dev/stdout") || path.startsWith("/dev/stderr");
    }

    /** Unlike {@link Path#toRealPath}, this also follows a link to a file that does not exist yet. */
    private static Path followLinks(Path path) throws IOException {
        Path target = path;
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MAX_LINKS) throw new FileSystemException(path.toString(), null, "too many symbolic links");
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private static void writeThenRename(Path target, Content content) throws IOException {
        boolean exists = Files.exists(target);
        if (exists && !Files.isWritable(target)) throw new AccessDeniedException(target.toString());
        Path draft = target.resolveSibling(
                ".ramjet-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        // An interrupt ends the JVM without running the finally block.
        draft.toFile().deleteOnExit();
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
                if (exists && old != null) {
                    Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
                }
                content.writeTo(Channels.newOutputStream(channel));
                // Some file systems report a full disk only now.
                if (channel.isOpen()) channel.force(false);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
