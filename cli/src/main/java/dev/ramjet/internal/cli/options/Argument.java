package dev.ramjet.internal.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * What follows an option.
 *
 * @param label its name in the help
 * @param choices the allowed values, or none if any is allowed
 */
record Argument(Kind kind, String label, List<String> choices) {
    static final Argument NONE = new Argument(Kind.FLAG, "", List.of());
    static final Argument ON_BY_DEFAULT = new Argument(Kind.NEGATED_FLAG, "", List.of());

    enum Kind {
        FLAG,
        /** A flag that users turn off, with {@code --no-}. */
        NEGATED_FLAG,
        TEXT,
        PATH,
        COUNT
    }

    static Argument text(String label) {
        return new Argument(Kind.TEXT, label, List.of());
    }

    static Argument path(String label) {
        return new Argument(Kind.PATH, label, List.of());
    }

    static Argument count() {
        return new Argument(Kind.COUNT, "N", List.of());
    }

    static Argument oneOf(String label, String... choices) {
        return new Argument(Kind.TEXT, label, List.of(choices));
    }

    static Argument oneOf(String label, Enum<?>[] constants) {
        List<String> choices = new ArrayList<>();
        for (Enum<?> constant : constants) {
            choices.add(constant.name().toLowerCase(Locale.ROOT));
        }
        return new Argument(Kind.TEXT, label, choices);
    }

    boolean isFlag() {
        return kind == Kind.FLAG || kind == Kind.NEGATED_FLAG;
    }
}
