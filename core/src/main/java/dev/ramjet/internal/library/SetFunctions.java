package dev.ramjet.internal.library;

import static dev.ramjet.internal.library.Entry.entry;
import static dev.ramjet.internal.library.Operands.function;
import static dev.ramjet.internal.library.Operands.list;
import static dev.ramjet.internal.library.Operands.test2;

import dev.ramjet.internal.collection.Building;
import dev.ramjet.internal.collection.Distinct;
import dev.ramjet.internal.collection.Mappings;
import dev.ramjet.internal.collection.Stages;
import dev.ramjet.internal.value.Undefined;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Treats lists as sets. The With forms must compare all pairs; the others hash. */
final class SetFunctions {
    static final String NAMES = "uniq uniqBy uniqWith dropRepeats dropRepeatsBy dropRepeatsWith union unionWith"
            + " intersection difference differenceWith symmetricDifference symmetricDifferenceWith"
            + " without innerJoin";

    private SetFunctions() {}

    static Entry define(String name) {
        return switch (name) {
            case "uniq" ->
                entry("([a]) → [a]")
                        .doc("The first of each set of equal elements.")
                        .example("uniq([[1], 2, [1], '2'])", "[[1], 2, '2']")
                        .composition("list => uniqBy(identity, list)");
            case "uniqBy" ->
                entry("(a → key, [a]) → [a]")
                        .doc("The first element of each key.")
                        .example("uniqBy(toLower, ['Io', 'IO', 'Eos'])", "['Io', 'Eos']")
                        .stage(given -> Stages.filter(() -> firstOfKey(given[0])))
                        .body((key, data) -> Mappings.filter(firstOfKey(key), list(data)));
            case "uniqWith" ->
                entry("((a, a) → boolean, [a]) → [a]")
                        .doc("Drops each element that is alike to one already kept.")
                        .example("uniqWith((a, b) => Math.abs(a - b) < 2, [5, 9, 6])", "[5, 9]")
                        .stage(given -> Stages.filter(() -> Distinct.firstOfKind(test2(given[0]))))
                        .body((same, data) -> Mappings.filter(Distinct.firstOfKind(test2(same)), list(data)));
            case "dropRepeats" ->
                entry("([a]) → [a]")
                        .doc("The first of each run of equal elements.")
                        .example("dropRepeats(['on', 'on', 'off', 'on'])", "['on', 'off', 'on']")
                        .composition("list => dropRepeatsWith(equals, list)");
            case "dropRepeatsBy" ->
                entry("(a → key, [a]) → [a]")
                        .doc("The first of each run of elements with equal keys.")
                        .example("dropRepeatsBy(Math.sign, [3, 8, -1, -4, 2])", "[3, -1, 2]")
                        .composition("(key, list) => dropRepeatsWith(eqBy(key), list)");
            case "dropRepeatsWith" ->
                entry("((a, a) → boolean, [a]) → [a]")
                        .doc("Drops each element that is alike to the last one kept.")
                        .example("dropRepeatsWith(gte, [3, 1, 4, 2, 5])", "[3, 4, 5]")
                        .stage(given -> Stages.filter(() -> Distinct.unlikePrevious(test2(given[0]))))
                        .body(SetFunctions::dropRepeatsWith);
            case "union" ->
                entry("([a], [a]) → [a]")
                        .doc("What is in either list, once each.")
                        .example("union([3, 1, 3], [1, 2])", "[3, 1, 2]")
                        .body((one, other) -> Mappings.filter(Distinct.firstOfKey(Equality::key), joined(one, other)));
            case "unionWith" ->
                entry("((a, a) → boolean, [a], [a]) → [a]")
                        .doc("As union, with a test of likeness.")
                        .example("unionWith(eqBy(toLower), ['a'], ['A', 'B'])", "['a', 'B']")
                        .body((same, one, other) ->
                                Mappings.filter(Distinct.firstOfKind(test2(same)), joined(one, other)));
            case "intersection" ->
                entry("([a], [a]) → [a]")
                        .doc("What is in both lists, once each, in the order of the shorter.")
                        .example("intersection([1, 2, 3, 4], [4, 9, 2])", "[4, 2]")
                        .body(SetFunctions::intersection);
            case "difference" ->
                entry("([a], [a]) → [a]")
                        .doc("What is in the first list but not the second, once each.")
                        .example("difference([5, 6, 5, 7], [6])", "[5, 7]")
                        .body((one, other) -> Distinct.difference(Equality::key, list(one), list(other)));
            case "differenceWith" ->
                entry("((a, a) → boolean, [a], [a]) → [a]")
                        .doc("As difference, with a test of likeness.")
                        .example("differenceWith(eqBy(toLower), ['a', 'b'], ['A'])", "['b']")
                        .body((same, one, other) -> Distinct.differenceWith(test2(same), list(one), list(other)));
            case "symmetricDifference" ->
                entry("([a], [a]) → [a]")
                        .doc("What is in just one of the lists, once each.")
                        .example("symmetricDifference(['a', 'b'], ['b', 'c'])", "['a', 'c']")
                        .composition("(one, other) => concat(difference(one, other), difference(other, one))");
            case "symmetricDifferenceWith" ->
                entry("((a, a) → boolean, [a], [a]) → [a]")
                        .doc("As symmetricDifference, with a test of likeness.")
                        .example("symmetricDifferenceWith(eqBy(Math.abs), [1, -2], [2, 3])", "[1, 3]")
                        .composition(
                                "(same, one, other) => concat(differenceWith(same, one, other), differenceWith(same,"
                                        + " other, one))");
            case "without" ->
                entry("([a], [a]) → [a]")
                        .doc("The second list, less all that is in the first. Repeats stay.")
                        .example("without(['', '-'], ['a', '-', 'a', ''])", "['a', 'a']")
                        .stage(given -> Stages.filter(() -> absentFrom(given[0])))
                        .body((unwanted, data) -> MappingFunctions.filter(absentFrom(unwanted), data));
            case "innerJoin" ->
                entry("((a, b) → boolean, [a], [b]) → [a]")
                        .doc("The elements of the first list that match one of the second.")
                        .example("innerJoin((word, letter) => word[0] === letter, ['oak', 'elm'], ['e'])", "['elm']")
                        .composition("(match, list, others) => filter(x => any(y => match(x, y), others), list)");
            default -> throw Entry.undefined(name);
        };
    }

    private static Predicate<@Nullable Object> firstOfKey(@Nullable Object key) {
        return Distinct.firstOfKey(function(key).andThen(Equality::key));
    }

    private static Object dropRepeatsWith(@Nullable Object same, @Nullable Object data) {
        List<@Nullable Object> elements = list(data);
        return Operands.hasLength(data)
                ? Mappings.filter(Distinct.firstOfRun(test2(same)), elements)
                : Building.of(Undefined.VALUE);
    }

    private static List<@Nullable Object> joined(@Nullable Object one, @Nullable Object other) {
        return Building.concat(Operands.listOrNone(one), Operands.listOrNone(other));
    }

    private static Object intersection(@Nullable Object one, @Nullable Object other) {
        return Distinct.intersection(Equality::key, list(one), list(other));
    }

    /** A string holds its substrings, as it does for {@code includes}. */
    private static Predicate<@Nullable Object> absentFrom(@Nullable Object members) {
        if (!(members instanceof List<?>)) return element -> !SearchingFunctions.includes(element, members);
        return Distinct.memberOf(Equality::key, list(members)).negate();
    }
}
