package dev.ramjet;

/**
 * Ramda's functions for Java: typed, data-last, and eager. Use {@code import static dev.ramjet.R.*}.
 *
 * <pre>{@code
 * Function<List<Flight>, Double> lateMiles = pipe(filter(Flight::late), map(Flight::distance), sum());
 * }</pre>
 *
 * <p>A function has a full form, and a curried form that leaves out the last argument. No function changes its
 * arguments: lists and maps in results are new, and may hold null. A pair is a {@link java.util.Map.Entry}.
 */
// The functions are spread over a chain of package-private superclasses only to keep each file to one subject.
public final class R extends RWording {
    private R() {}
}
