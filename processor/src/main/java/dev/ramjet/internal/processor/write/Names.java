package dev.ramjet.internal.processor.write;

import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Var;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.SourceVersion;

/** Names the variables and labels of one method. Names are free again once their block has ended. */
final class Names {
    private static final Set<String> PACKAGES =
            Set.of("java", "javax", "jdk", "dev", "com", "org", "var", "yield", "record");

    private final Map<Object, String> names = new HashMap<>();
    private final Set<Object> used = new HashSet<>();
    private final Deque<Set<String>> blocks = new ArrayDeque<>(List.of(new HashSet<>()));

    void enter() {
        blocks.push(new HashSet<>());
    }

    void leave() {
        blocks.pop();
    }

    void fix(Var variable, String name) {
        names.put(variable, name);
        blocks.element().add(name);
    }

    String declare(Var variable) {
        String hint = variable.hint();
        return declare(variable, hint != null ? hint : variable.is(Code.BOOLEAN) ? "test" : "value");
    }

    /** A name for a value that has none, from what computes it. */
    static Optional<String> hintFor(Code value) {
        if (value instanceof Code.Operation operation) {
            return switch (operation.op()) {
                case CAST -> hintFor(operation.left());
                case LENGTH -> Optional.of("size");
                case LOAD -> Optional.of("element");
                case SUBTRACT -> Optional.of("difference");
                case MULTIPLY -> Optional.of("product");
                default -> Optional.empty();
            };
        }
        if (!(value instanceof Code.Java java)) return Optional.empty();
        if (java.format().endsWith(".size()")) return Optional.of("size");
        if (java.format().contains(".get($L)") || java.format().contains(".next")) return Optional.of("element");
        return java.format().startsWith("$T.$L(")
                ? Optional.of(String.valueOf(java.arguments().get(1)))
                : Optional.empty();
    }

    String declare(Object thing, String hint) {
        String name = fresh(hint);
        names.put(thing, name);
        return name;
    }

    /** A name in lower camel case, so that it hides no class or constant. */
    String fresh(String hint) {
        String letters = hint.replaceAll("[^A-Za-z0-9_]", "");
        String base = letters.isEmpty() || !Character.isLetter(letters.charAt(0))
                ? "v" + letters
                : Character.toLowerCase(letters.charAt(0)) + letters.substring(1);
        Iterator<String> alternatives = base.equals("i") ? List.of("j", "k").iterator() : Collections.emptyIterator();
        String name = base;
        for (int number = 2; isTaken(name); ) name = alternatives.hasNext() ? alternatives.next() : base + number++;
        blocks.element().add(name);
        return name;
    }

    private boolean isTaken(String name) {
        return SourceVersion.isKeyword(name)
                || PACKAGES.contains(name)
                || blocks.stream().anyMatch(block -> block.contains(name));
    }

    /** Whether any code has asked for the name. */
    boolean isUsed(Object thing) {
        return used.contains(thing);
    }

    String of(Object thing) {
        used.add(thing);
        return Objects.requireNonNull(names.get(thing), "used outside its scope");
    }
}
