package dev.ramjet.internal.input;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.util.zip.GZIPInputStream;

/** Decompresses gzip, of any number of members. Unlike the JDK's stream, it does not ignore what follows them. */
final class GzipStream extends ByteStream {
    private static final int TRAILER_SIZE = 8;

    private final ByteStream source;
    private final Members members;

    private GzipStream(ByteStream source) throws IOException {
        this.source = source;
        this.members = new Members(source);
    }

    static GzipStream over(ByteStream source) {
        try {
            return new GzipStream(source);
        } catch (IOException e) {
            throw damaged(e);
        }
    }

    @Override
    public int read(byte[] target, int offset, int length) {
        try {
            int count = members.read(target, offset, length);
            if (count < 0 && members.leftBytesUnread()) throw new IOException("other data follows it");
            return count;
        } catch (IOException e) {
            throw damaged(e);
        }
    }

    @Override
    public int available() {
        return members.holdsInput() ? 1 : source.available();
    }

    @Override
    public void close() {
        members.release();
        source.close();
    }

    private static UnreadableBytes damaged(IOException e) {
        return new UnreadableBytes(
                e instanceof EOFException
                        ? "the gzip data ends too soon: the file is truncated"
                        : "the gzip data is damaged: " + e.getMessage(),
                e);
    }

    private static final class Members extends GZIPInputStream {
        Members(ByteStream source) throws IOException {
            super(new NeverDry(source), 1 << 16);
        }

        boolean holdsInput() {
            return inf.getRemaining() > TRAILER_SIZE;
        }

        /** Zeros do not count: tapes and some archivers pad with them. */
        boolean leftBytesUnread() throws IOException {
            for (int i = len - inf.getRemaining() + TRAILER_SIZE; i < len; i++) {
                if (buf[i] != 0) return true;
            }
            return in.read() > 0;
        }

        void release() {
            inf.end();
        }
    }

    /** JDK 17 looks for another member only if bytes are available at once, so it would cut a slow pipe short. */
    private static final class NeverDry extends FilterInputStream {
        NeverDry(ByteStream source) {
            super(source);
        }

        @Override
        public int available() {
            return 1;
        }
    }
}
