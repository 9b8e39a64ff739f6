package dev.ramjet.internal.processor.json;

import dev.ramjet.internal.processor.model.JavaTypes;
import java.util.HashSet;
import java.util.Set;
import javax.lang.model.SourceVersion;
import javax.lang.model.type.TypeMirror;

/** Gives out the names of one generated class's members, each once. */
final class Names {
    private final Set<String> taken = new HashSet<>();

    Names(String... reserved) {
        taken.addAll(Set.of(reserved));
    }

    /** The wanted name, or that with the least number after it that makes it free. */
    String take(String wanted) {
        String name = wanted;
        for (int i = 2; !SourceVersion.isName(name) || name.equals("yield") || !taken.add(name); i++) name = wanted + i;
        return name;
    }

    /** A type as one capitalized word: {@code ListFlight} for {@code List<Flight>}. */
    static String of(JavaTypes types, TypeMirror type) {
        StringBuilder word = new StringBuilder();
        for (String part : types.describe(type).replace("[]", " array").split("[^\\p{L}\\p{N}]+", -1)) {
            word.append(capitalized(part));
        }
        return word.length() > 0 && Character.isLetter(word.charAt(0)) ? word.toString() : "Value" + word;
    }

    static String capitalized(String name) {
        return name.isEmpty() ? name : Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }
}
