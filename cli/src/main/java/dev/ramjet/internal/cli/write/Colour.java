package dev.ramjet.internal.cli.write;

/** The colours of output on a terminal, as the codes that turn each on and off. */
enum Colour {
    STRING(32, 39),
    NUMBER(33, 39),
    NULL(1, 22),
    UNDEFINED(90, 39),
    DATE(35, 39),
    REGEX(31, 39),
    SPECIAL(36, 39),
    HEADING(1, 22),
    BORDER(90, 39);

    private final int on;
    private final int off;

    Colour(int on, int off) {
        this.on = on;
        this.off = off;
    }

    String paint(String text) {
        return "\033[" + on + "m" + text + "\033[" + off + "m";
    }

    /** The text without paint. Escapes in data have been made visible by then, so every escape is one of these. */
    static String strip(String painted) {
        int escape = painted.indexOf('\033');
        if (escape < 0) return painted;
        StringBuilder plain = new StringBuilder();
        int from = 0;
        for (; escape >= 0; escape = painted.indexOf('\033', from)) {
            plain.append(painted, from, escape);
            from = painted.indexOf('m', escape) + 1;
        }
        return plain.append(painted, from, painted.length()).toString();
    }
}
