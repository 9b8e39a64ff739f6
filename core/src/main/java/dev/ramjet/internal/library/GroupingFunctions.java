package dev.ramjet.internal.library;

import static dev.ramjet.internal.library.Entry.entry;
import static dev.ramjet.internal.library.Operands.function;
import static dev.ramjet.internal.library.Operands.function2;
import static dev.ramjet.internal.library.Operands.list;

import dev.ramjet.internal.collection.Building;
import dev.ramjet.internal.collection.Folds;
import dev.ramjet.internal.collection.Mappings;
import dev.ramjet.internal.collection.Searches;
import dev.ramjet.internal.collection.Stage;
import dev.ramjet.internal.collection.Stages;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.JsObject;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Gathers elements under keys. The keys are strings, in JavaScript's order. */
final class GroupingFunctions {
    static final String NAMES = "groupBy collectBy countBy indexBy reduceBy";

    private GroupingFunctions() {}

    static Entry define(String name) {
        return switch (name) {
            case "groupBy" ->
                entry("(a → key, [a]) → {key: [a]}")
                        .doc("The elements of each key.")
                        .example("groupBy(head, ['oak', 'elm', 'olive'])", "{o: ['oak', 'olive'], e: ['elm']}")
                        .dispatch("groupBy")
                        .stage(given -> new Grouping(GroupingFunctions::push, List.of(), given[0]).stage())
                        .body((key, data) -> JsObject.copyOf(
                                Folds.groupBy(function(key).andThen(Coerce::toText), Operands.iterable(data))));
            case "collectBy" ->
                entry("(a → key, [a]) → [[a]]")
                        .doc("The groups of groupBy, without their keys.")
                        .example("collectBy(head, ['oak', 'elm', 'olive'])", "[['oak', 'olive'], ['elm']]")
                        .composition("(key, list) => values(groupBy(key, list))");
            case "countBy" ->
                entry("(a → key, [a]) → {key: number}")
                        .doc("How many elements have each key.")
                        .example("countBy(type, [1, 'a', 2])", "{Number: 2, String: 1}")
                        .composition("(key, list) => reduceBy((n, x) => n + 1, 0, key, list)");
            case "indexBy" ->
                entry("(a → key, [a]) → {key: a}")
                        .doc("The last element of each key.")
                        .example("indexBy(head, ['oak', 'elm', 'olive'])", "{o: 'olive', e: 'elm'}")
                        .composition("(key, list) => reduceBy((earlier, x) => x, null, key, list)");
            case "reduceBy" ->
                entry("((acc, a) → acc, acc, a → key, [a]) → {key: acc}")
                        .doc("Folds the elements of each key apart.")
                        .example("reduceBy(add, 0, n => n < 0 ? 'out' : 'in', [5, -2, 4])", "{in: 9, out: -2}")
                        .stage(given -> new Grouping(function2(given[0]), given[1], given[2]).stage())
                        .body(4, given -> new Grouping(function2(given[0]), given[1], given[2]).of(given[3]));
            default -> throw Entry.undefined(name);
        };
    }

    /** Adds in place, which is safe because each group starts from a copy of its own. */
    private static @Nullable Object push(@Nullable Object group, @Nullable Object element) {
        list(group).add(element);
        return group;
    }

    /** A fold by key. A step that gives a reduced value ends the whole fold, and is not counted. */
    private record Grouping(
            BiFunction<@Nullable Object, @Nullable Object, @Nullable Object> step,
            @Nullable Object start,
            @Nullable Object key) {
        Object of(@Nullable Object data) {
            JsObject groups = new JsObject();
            Searches.all(element -> add(Fn.from(key).call1(element), element, groups), Operands.iterable(data));
            return groups;
        }

        /** Ends with a pair for each group, whose key is as the key function first gave it. */
        Stage<@Nullable Object, Object> stage() {
            return next -> {
                JsObject groups = new JsObject();
                JsObject keys = new JsObject();
                Predicate<@Nullable Object> accept = element -> {
                    Object group = Fn.from(key).call1(element);
                    keys.putIfAbsent(Coerce.toText(group), group);
                    return add(group, element, groups);
                };
                return Stages.summary(
                        next,
                        accept,
                        () -> Mappings.map(name -> Building.pair(keys.get(name), groups.get(name)), groups.keySet()));
            };
        }

        private boolean add(@Nullable Object group, @Nullable Object element, JsObject groups) {
            String name = Coerce.toText(group);
            Object before = groups.getOrDefault(name, this);
            Object after = step.apply(before == this ? Copying.shallow(start) : before, element);
            if (Transformers.isReduced(after)) return false;
            groups.put(name, after);
            return true;
        }
    }
}
