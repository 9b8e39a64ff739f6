package dev.ramjet.internal.cli.write;

import dev.ramjet.internal.cli.shell.WriteException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * The buffer in front of the output. Fast results leave in large blocks, and a timer sees that no byte waits long,
 * whether the input or the pipeline is slow. Every failure is a {@link WriteException}.
 */
public final class Outlet extends OutputStream {
    private static final long LONGEST_WAIT_MILLIS = 200;

    private final OutputStream out;
    private final String name;
    private final byte[] buffer = new byte[1 << 16];
    private int size;

    /** How much of the buffer belongs to results that are complete. */
    private int complete;

    private Runnable beforeWriting = () -> {};
    private @Nullable Thread timer;
    private @Nullable WriteException failure;
    private boolean closed;

    /** @param name what messages call the destination */
    public Outlet(OutputStream out, String name) {
        this.out = out;
        this.name = name;
    }

    /** Sets what runs, on any thread, before bytes leave. */
    public synchronized void beforeWriting(Runnable action) {
        beforeWriting = action;
    }

    public void text(String text) {
        byte[] bytes = utf8(text);
        write(bytes, 0, bytes.length);
    }

    /** UTF-8 has no form for half a surrogate pair, and Java would write a question mark, which looks like data. */
    static byte[] utf8(String text) {
        StringBuilder mended = null;
        for (int i = 0; i < text.length(); i++) {
            if (!Character.isSurrogate(text.charAt(i))) continue;
            if (Character.isSupplementaryCodePoint(text.codePointAt(i))) {
                i++;
            } else {
                if (mended == null) mended = new StringBuilder(text);
                mended.setCharAt(i, '\uFFFD');
            }
        }
        return (mended == null ? text : mended.toString()).getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public synchronized void write(int b) {
        makeRoom();
        buffer[size++] = (byte) b;
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
        for (int done = 0; done < length; ) {
            makeRoom();
            int count = Math.min(length - done, buffer.length - size);
            System.arraycopy(bytes, offset + done, buffer, size, count);
            size += count;
            done += count;
        }
    }

    private void makeRoom() {
        if (failure != null) throw failure;
        if (size == buffer.length) send(size);
        if (timer == null) {
            timer = new Thread(this::flushAtIntervals, "ramjet-flush");
            timer.setDaemon(true);
            timer.start();
        }
    }

    /** Marks the end of a result. */
    public synchronized void endResult() {
        complete = size;
    }

    /** Sends the complete results now. */
    @Override
    public synchronized void flush() {
        send(complete);
    }

    /** Sends the complete results, and drops what is left of one that failed. The stream beneath stays open. */
    @Override
    public synchronized void close() {
        boolean first = !closed;
        closed = true;
        notifyAll();
        if (first) flush();
    }

    private synchronized void flushAtIntervals() {
        try {
            while (!closed) {
                wait(LONGEST_WAIT_MILLIS);
                if (!closed) send(size);
            }
        } catch (WriteException e) {
            failure = e;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void send(int count) {
        // A new exception, since close() may run while the first is on its way out, and cannot suppress itself.
        if (failure != null && failure.getCause() instanceof IOException cause) throw new WriteException(name, cause);
        if (count == 0) return;
        beforeWriting.run();
        try {
            out.write(buffer, 0, count);
            out.flush();
        } catch (IOException e) {
            failure = new WriteException(name, e);
            throw failure;
        }
        System.arraycopy(buffer, count, buffer, 0, size - count);
        size -= count;
        complete = 0;
    }
}
