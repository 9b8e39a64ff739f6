package dev.ramjet.internal.library;

/**
 * What a function does: a section of the reference, and the class that defines its functions. The names are
 * compile-time constants, so listing them loads none of those classes.
 */
public enum Group {
    ARITHMETIC("Arithmetic", ArithmeticFunctions.NAMES),
    LOGIC("Logic", LogicFunctions.NAMES);

    private final String title;
    private final String names;

    Group(String title, String names) {
        this.title = title;
        this.names = names;
    }

    public String title() {
        return title;
    }

    String[] names() {
        return names.split(" ", -1);
    }

    Entry entry(String name) {
        return switch (this) {
            case ARITHMETIC -> ArithmeticFunctions.define(name);
            case LOGIC -> LogicFunctions.define(name);
        };
    }
}
