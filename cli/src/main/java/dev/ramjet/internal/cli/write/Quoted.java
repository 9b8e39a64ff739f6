package dev.ramjet.internal.cli.write;

import dev.ramjet.internal.cli.shell.Escapes;
import java.util.HexFormat;

/** Strings as the {@link Inspector} shows them: nothing in one can act on the terminal. */
final class Quoted {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private Quoted() {}

    /** The text as a JavaScript literal, in the quotes that need no escaping if there are such. */
    static String of(String text) {
        char quote = '\'';
        if (text.contains("'") && !text.contains("\"")) {
            quote = '"';
        } else if (text.contains("'") && !text.contains("`") && !text.contains("${")) {
            quote = '`';
        }
        StringBuilder literal = new StringBuilder().append(quote);
        for (int i = 0; i < text.length(); ) {
            int point = text.codePointAt(i);
            i += Character.charCount(point);
            int letter = "\b\t\n\f\r\\".indexOf(point);
            if (letter >= 0) {
                literal.append('\\').append("btnfr\\".charAt(letter));
            } else if (point == quote) {
                literal.append('\\').append(quote);
            } else if (Character.isISOControl(point)) {
                literal.append("\\x").append(HEX.toHexDigits((byte) point));
            } else if (point <= 0xFFFF && (Character.isSurrogate((char) point) || Escapes.rearranges((char) point))) {
                literal.append("\\u").append(HEX.toHexDigits((char) point));
            } else {
                literal.appendCodePoint(point);
            }
        }
        return literal.append(quote).toString();
    }
}
