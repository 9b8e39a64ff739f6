package dev.ramjet.internal.input;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/** Turns another encoding into UTF-8, and fails on what that encoding does not allow. */
final class TranscodingStream extends BlockStream {
    private static final int CHARS = 1 << 13;

    private final CharsetDecoder decoder;
    private final CharsetEncoder encoder = StandardCharsets.UTF_8.newEncoder();
    private final ByteBuffer bytes = ByteBuffer.allocate(CHARS).flip();
    private final CharBuffer chars = CharBuffer.allocate(CHARS);
    private boolean ended;

    TranscodingStream(ByteStream source, Charset charset) {
        super(source, new byte[3 * CHARS]);
        this.decoder = charset.newDecoder();
    }

    @Override
    boolean refill() {
        CoderResult decoded = decoder.decode(bytes, chars, ended);
        ByteBuffer out = ByteBuffer.wrap(block);
        CoderResult encoded = encoder.encode(chars.flip(), out, false);
        chars.compact();
        position = 0;
        limit = out.position();
        if (limit > 0) return true;
        String name = decoder.charset().name();
        if (decoded.isError()) {
            if (!ended) throw UnreadableBytes.notIn(name, bytes.get(bytes.position()));
            throw new UnreadableBytes("the input ends in the middle of a " + name + " character", null);
        }
        if (encoded.isError() || (ended && chars.position() > 0)) {
            throw new UnreadableBytes("half of a surrogate pair is not valid " + name, null);
        }
        if (ended) return false;
        bytes.compact();
        int count = source.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < 0;
        bytes.position(bytes.position() + Math.max(count, 0)).flip();
        return true;
    }
}
