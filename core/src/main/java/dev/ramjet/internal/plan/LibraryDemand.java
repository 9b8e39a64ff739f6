package dev.ramjet.internal.plan;

import static dev.ramjet.internal.json.Selection.ALL;
import static dev.ramjet.internal.json.Selection.NONE;
import static dev.ramjet.internal.json.Selection.SURFACE;
import static dev.ramjet.internal.json.Selection.each;
import static dev.ramjet.internal.json.Selection.field;

import dev.ramjet.internal.json.Selection;
import dev.ramjet.internal.library.Definition;
import dev.ramjet.internal.library.Library;
import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.Source;
import dev.ramjet.internal.syntax.js.JavaScript;
import dev.ramjet.internal.value.Keys;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Demand} of a library function that has all its arguments but the data. One with no rule here is read
 * through its composition, if it has one.
 *
 * <p>The data can be of any type: {@code map} and {@code filter} also take objects, and others take array-likes.
 */
final class LibraryDemand {
    private final Demand demand;
    private final Term.Applied call;
    private final Selection result;

    LibraryDemand(Demand demand, Term.Applied call, Selection result) {
        this.demand = demand;
        this.call = call;
        this.result = result;
    }

    Selection needed() {
        int given = call.arguments().size();
        if (call.name().equals("pipe") && given > 0) return composed(reversed(call.arguments()));
        if (call.name().equals("compose") && given > 0) return composed(call.arguments());
        Selection needed = given == call.arity() ? combinator() : null;
        if (needed != null) return needed;
        if (given != call.arity() - 1) return ALL;
        needed = onList();
        if (needed == null) needed = onObject();
        return needed != null ? needed : composition();
    }

    /** Functions that give a function once they have all their arguments. */
    private @Nullable Selection combinator() {
        return switch (call.name()) {
            case "always", "T", "F" -> NONE;
            case "complement" -> test(0);
            case "both", "either" -> through(0, result.or(SURFACE)).or(through(1, result));
            case "allPass", "anyPass" -> union(call.argument(0).asItems(), test -> demand.first(test, SURFACE));
            case "ifElse" -> test(0).or(through(1, result)).or(through(2, result));
            case "cond" -> union(call.argument(0).asItems(), this::clause);
            case "juxt" -> union(call.argument(0).asItems(), branch -> demand.first(branch, result.item()));
            case "converge" -> union(call.argument(1).asItems(), branch -> demand.first(branch, ALL));
            case "applySpec" -> specified(call.argument(0), result);
            default -> null;
        };
    }

    private @Nullable Selection onList() {
        return switch (call.name()) {
            case "map" -> mapped(value -> through(0, value));
            case "pluck" -> mapped(value -> Demand.property(call.argument(0), value));
            case "project" -> mapped(this::picked);
            case "filter", "reject" -> each(test(0).or(result.item())).or(result);
            case "chain" -> each(through(0, flattened()));
            case "unnest" -> each(flattened());
            case "take", "drop", "takeLast", "dropLast", "tail", "init", "slice", "reverse", "values" ->
                each(result.item());
            case "takeWhile", "dropWhile", "takeLastWhile", "dropLastWhile" -> each(test(0).or(result.item()));
            case "head", "last", "nth" -> each(result);
            case "find", "findLast" -> each(test(0).or(result));
            case "any", "all", "none", "count", "findIndex", "findLastIndex" -> each(test(0));
            case "sortBy", "uniqBy", "dropRepeatsBy" -> each(through(0, ALL).or(result.item()));
            case "sort" -> each(compared(call.argument(0)).or(result.item()));
            case "sortWith" ->
                each(union(call.argument(0).asItems(), this::compared).or(result.item()));
            case "countBy" -> each(through(0, ALL));
            case "indexBy" -> each(through(0, ALL).or(result.anyChild()));
            case "groupBy" -> each(through(0, ALL).or(result.anyChild().item()));
            case "partition" -> each(test(0).or(result.item().anyChild()));
            case "aperture", "splitEvery" -> each(result.item().item());
            case "reduce", "scan" -> each(folded(call.argument(0)));
            case "reduceBy" -> each(folded(call.argument(0)).or(through(2, ALL)));
            case "L.sumProp" -> each(Demand.property(call.argument(1), ALL)).or(Demand.property(call.argument(1), ALL));
            case "length" -> field("length", SURFACE);
            case "keys", "isEmpty" -> each(SURFACE);
            case "toPairs" -> each(result.item().at("1"));
            default -> null;
        };
    }

    private @Nullable Selection onObject() {
        return switch (call.name()) {
            case "identity", "id" -> result;
            case "isNil", "isNotNil", "not", "type" -> SURFACE;
            case "o" -> composed(call.arguments());
            case "prop" -> Demand.property(call.argument(0), result);
            case "propOr" -> Demand.property(call.argument(1), result);
            case "has", "hasIn" -> Demand.property(call.argument(0), SURFACE);
            case "propEq" -> Demand.property(call.argument(0), ALL);
            case "propSatisfies" -> Demand.property(call.argument(1), through(0, result));
            case "props" -> union(call.argument(0).asItems(), key -> Demand.property(key, result.item()));
            case "path" -> path(call.argument(0).asItems(), result);
            case "pathOr" -> path(call.argument(1).asItems(), result);
            case "hasPath" -> path(call.argument(0).asItems(), SURFACE);
            case "pathEq", "L.numberPath", "L.stringPath" ->
                path(call.argument(0).asItems(), ALL);
            case "pathSatisfies" -> path(call.argument(1).asItems(), through(0, result));
            case "paths" -> union(call.argument(0).asItems(), keys -> path(keys.asItems(), result.item()));
            case "view" -> path(focus(call.argument(0)), result);
            case "over" -> result.or(path(focus(call.argument(0)), ALL));
            case "pick", "pickAll" -> picked(result);
            case "assoc", "dissoc", "omit" -> result.or(SURFACE);
            case "mergeLeft", "mergeRight", "merge" -> result.or(SURFACE);
            case "where", "whereAny" -> perKey(call.argument(0), (key, test) -> demand.first(test, SURFACE));
            case "whereEq" -> perKey(call.argument(0), (key, value) -> ALL);
            case "evolve" -> result.or(perKey(call.argument(0), (key, change) -> demand.first(change, result.at(key))));
            default -> null;
        };
    }

    private Selection composition() {
        String source =
                Library.find(call.name()).flatMap(Definition::composition).orElse(null);
        if (source == null || !(JavaScript.expression(new Source(call.name(), source)) instanceof Expr.Lambda code)) {
            return ALL;
        }
        return demand.first(new Term.Lambda(code, Names.LIBRARY, call.arguments()), result);
    }

    private Selection through(int position, Selection needed) {
        return demand.first(call.argument(position), needed);
    }

    private Selection test(int position) {
        return through(position, SURFACE);
    }

    private Selection composed(List<Term> lastFirst) {
        Selection needed = result;
        for (Term function : lastFirst) needed = demand.first(function, needed);
        return needed;
    }

    private Selection mapped(Function<Selection, Selection> element) {
        Selection needed = each(element.apply(result.item()));
        for (String key : result.fields().keySet()) {
            if (Keys.index(key) < 0) needed = needed.or(field(key, element.apply(result.at(key))));
        }
        return needed;
    }

    /** A value that is not a list is kept as one item. */
    private Selection flattened() {
        return each(result.item()).or(result.item());
    }

    private Selection picked(Selection picked) {
        return union(call.argument(0).asItems(), key -> {
            String name = key.asKey();
            return name == null ? ALL : field(name, picked.at(name));
        });
    }

    private Selection folded(Term reducer) {
        return demand.argument(reducer, 1, ALL);
    }

    private Selection compared(Term comparator) {
        if (comparator instanceof Term.Applied order
                && order.arguments().size() == 1
                && (order.name().equals("ascend") || order.name().equals("descend"))) {
            return demand.first(order.argument(0), ALL);
        }
        return demand.argument(comparator, 0, ALL).or(demand.argument(comparator, 1, ALL));
    }

    private Selection clause(Term clause) {
        List<Term> pair = clause.asItems();
        if (pair == null || pair.size() != 2) return ALL;
        return demand.first(pair.get(0), SURFACE).or(demand.first(pair.get(1), result));
    }

    private Selection specified(Term specification, Selection built) {
        Map<String, Term> entries = specification.asEntries();
        if (entries == null) return ALL;
        Selection needed = SURFACE;
        for (Map.Entry<String, Term> entry : entries.entrySet()) {
            Term part = entry.getValue();
            Selection value = built.at(entry.getKey());
            needed = needed.or(part.asEntries() != null ? specified(part, value) : demand.first(part, value));
        }
        return needed;
    }

    private static Selection perKey(Term object, BiFunction<String, Term, Selection> value) {
        Map<String, Term> entries = object.asEntries();
        if (entries == null) return ALL;
        Selection needed = SURFACE;
        for (Map.Entry<String, Term> entry : entries.entrySet()) {
            needed = needed.or(field(entry.getKey(), value.apply(entry.getKey(), entry.getValue())));
        }
        return needed;
    }

    private static @Nullable List<Term> focus(Term lens) {
        if (!(lens instanceof Term.Applied applied) || applied.arguments().size() != 1) return null;
        return switch (applied.name()) {
            case "lensProp", "lensIndex" -> applied.arguments();
            case "lensPath" -> applied.argument(0).asItems();
            default -> null;
        };
    }

    private static Selection path(@Nullable List<Term> keys, Selection end) {
        if (keys == null) return ALL;
        Selection needed = end.or(SURFACE);
        for (Term key : reversed(keys)) needed = Demand.property(key, needed);
        return needed;
    }

    private static Selection union(@Nullable List<Term> terms, Function<Term, Selection> needs) {
        if (terms == null) return ALL;
        Selection needed = SURFACE;
        for (Term term : terms) needed = needed.or(needs.apply(term));
        return needed;
    }

    private static List<Term> reversed(List<Term> terms) {
        List<Term> reversed = new ArrayList<>(terms);
        Collections.reverse(reversed);
        return reversed;
    }
}
