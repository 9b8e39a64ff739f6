package dev.ramjet.internal.cli.write;

import dev.ramjet.internal.cli.shell.WriteException;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** Lines that must wait, each with a number. The first megabytes stay in memory, and the rest go to a temporary file. */
final class Spool implements AutoCloseable {
    private static final int MEMORY_BYTES = 4 << 20;
    private static final int BYTES_PER_LINE = 64;
    private static final int BLOCK = 1 << 16;

    private record Line(String text, int number) {}

    private record Overflow(FileChannel file, DataOutputStream out) {}

    private final List<Line> first = new ArrayList<>();
    private long held;
    private @Nullable Overflow overflow;
    private long spilled;

    void add(String text, int number) {
        if (held < MEMORY_BYTES) {
            held += text.length() + BYTES_PER_LINE;
            first.add(new Line(text, number));
            return;
        }
        try {
            if (overflow == null) overflow = openOverflow();
            byte[] bytes = Outlet.utf8(text);
            overflow.out().writeLong((long) number << Integer.SIZE | bytes.length);
            overflow.out().write(bytes);
            spilled++;
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private static Overflow openOverflow() throws IOException {
        FileChannel file = FileChannel.open(
                Files.createTempFile("ramjet-", ".rows"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        return new Overflow(
                file, new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(file), BLOCK)));
    }

    void replay(ObjIntConsumer<String> receiver) {
        for (Line line : first) {
            receiver.accept(line.text(), line.number());
        }
        if (overflow == null) return;
        try {
            overflow.out().flush();
            DataInputStream in = new DataInputStream(new BufferedInputStream(
                    Channels.newInputStream(overflow.file().position(0)), BLOCK));
            for (long i = 0; i < spilled; i++) {
                long both = in.readLong();
                byte[] bytes = new byte[(int) both];
                in.readFully(bytes);
                receiver.accept(new String(bytes, StandardCharsets.UTF_8), (int) (both >>> Integer.SIZE));
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public void close() {
        try {
            if (overflow != null) overflow.file().close();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private static WriteException failure(IOException cause) {
        return new WriteException("a temporary file in " + System.getProperty("java.io.tmpdir"), cause);
    }
}
