package dev.ramjet.internal.builtin;

import dev.ramjet.internal.value.Describe;
import dev.ramjet.internal.value.JsError;
import dev.ramjet.internal.value.NumberText;
import dev.ramjet.internal.value.Thrown;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;

/** Percent-encoding and Base64. */
final class TextCodecs {
    static final String URI_RESERVED = ";/?:@&=+$,#";

    private static final String HEX = "0123456789ABCDEF";

    private TextCodecs() {}

    static String encodeUri(String text, String kept) {
        if (!StandardCharsets.UTF_8.newEncoder().canEncode(text)) {
            throw malformed(text);
        }
        StringBuilder out = new StringBuilder();
        for (byte b : text.getBytes(StandardCharsets.UTF_8)) {
            if (b > 0 && (Character.isLetterOrDigit(b) || "-_.!~*'()".indexOf(b) >= 0 || kept.indexOf(b) >= 0)) {
                out.append((char) b);
            } else {
                out.append('%').append(HEX.charAt((b >> 4) & 15)).append(HEX.charAt(b & 15));
            }
        }
        return out.toString();
    }

    static String decodeUri(String text, String kept) {
        StringBuilder out = new StringBuilder();
        ByteBuffer bytes = ByteBuffer.allocate(text.length() / 3);
        int at = 0;
        while (at < text.length()) {
            bytes.clear();
            while (text.startsWith("%", at)) {
                if (NumberText.digitsEnd(text, at + 1, 16) < at + 3) {
                    throw malformed(text);
                }
                int code = Integer.parseInt(text, at + 1, at + 3, 16);
                if (kept.indexOf(code) >= 0) {
                    break;
                }
                bytes.put((byte) code);
                at += 3;
            }
            try {
                out.append(
                        bytes.position() == 0
                                ? ""
                                : StandardCharsets.UTF_8.newDecoder().decode(bytes.flip()));
            } catch (CharacterCodingException e) {
                throw malformed(text);
            }
            if (at < text.length()) {
                out.append(text.charAt(at++));
            }
        }
        return out.toString();
    }

    static String toBase64(String text) {
        if (!StandardCharsets.ISO_8859_1.newEncoder().canEncode(text)) {
            throw Thrown.expected("Latin-1 characters only", text);
        }
        return Base64.getEncoder().encodeToString(text.getBytes(StandardCharsets.ISO_8859_1));
    }

    static String fromBase64(String text) {
        try {
            return new String(Base64.getDecoder().decode(text.replaceAll("\\s", "")), StandardCharsets.ISO_8859_1);
        } catch (IllegalArgumentException e) {
            throw Thrown.expected("Base64", text);
        }
    }

    private static Thrown malformed(String text) {
        return new Thrown(new JsError("URIError", "URI malformed: " + Describe.value(text)));
    }
}
