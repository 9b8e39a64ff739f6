package dev.ramjet.internal.input;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The next bytes of a stream cannot be delivered. The reader, which knows the line and column, adds the place. */
final class UnreadableBytes extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UnreadableBytes(String problem, @Nullable Throwable cause) {
        super(problem, cause);
    }

    static UnreadableBytes notIn(String encoding, byte first) {
        String hex = Integer.toHexString(0x100 | (first & 0xFF)).substring(1).toUpperCase(Locale.ROOT);
        return new UnreadableBytes(
                "the byte 0x" + hex + " is not valid " + encoding + " here; name the file's encoding with --encoding",
                null);
    }

    String problem() {
        return String.valueOf(getMessage());
    }
}
