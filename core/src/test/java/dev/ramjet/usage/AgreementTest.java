package dev.ramjet.usage;

import static dev.ramjet.R.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ramjet.R;
import dev.ramjet.Ramjet;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** {@code R} gives what the pipeline language gives for the same call. */
class AgreementTest {
    private static final List<Integer> XS = List.of(3, 1, 1, 4, 0, 5);
    private static final List<Integer> YS = List.of(4, 2, 3);
    private static final List<String> WORDS = List.of("olive", "elm", "oak");
    private static final List<List<Integer>> GRID = List.of(YS, List.of(7), List.of(8, 9));
    private static final Map<String, Integer> AB = new TreeMap<>(Map.of("a", 1, "b", 2));
    private static final Map<String, Integer> BC = new TreeMap<>(Map.of("b", 5, "c", 5));
    private static final List<Map<String, Integer>> ROWS = List.of(AB, BC);
    private static final Map<String, Object> TREE = new TreeMap<>(Map.of("n", "2.5", "in", AB, "xs", YS));

    @Test
    void lists() {
        same(map(n -> n * 2, XS), "map(n => n * 2, XS)");
        same(filter(n -> n > 2, XS), "filter(n => n > 2, XS)");
        same(reject(n -> n > 2, XS), "reject(n => n > 2, XS)");
        same(partition(n -> n > 2, XS), "partition(n => n > 2, XS)");
        same(chain(n -> range(0, n), XS), "chain(n => range(0, n), XS)");
        same(unnest(GRID), "unnest(GRID)");
        same(flatten(GRID), "flatten(GRID)");
        same(compact(XS), "compact(XS)");
        same(zip(XS, YS), "zip(XS, YS)");
        same(zipWith((a, b) -> a - b, XS, YS), "zipWith((a, b) => a - b, XS, YS)");
        same(zipObj(WORDS, XS), "zipObj(WORDS, XS)");
        same(xprod(YS, WORDS), "xprod(YS, WORDS)");
        same(transpose(GRID), "transpose(GRID)");
        same(sequence(GRID), "sequence(of, GRID)");
        same(traverse(n -> range(0, n), YS), "traverse(of, n => range(0, n), YS)");
        same(pluck("a", ROWS), "pluck('a', ROWS)");
        same(reduce((a, b) -> a - b, 1, XS), "reduce((a, b) => a - b, 1, XS)");
        same(reduceRight((a, b) -> a - b, 1, YS), "reduceRight((a, b) => a - b, 1, YS)");
        same(
                reduceWhile((a, b) -> b > 0, (a, b) -> a + b, 0, XS),
                "reduceWhile((a, b) => b > 0, (a, b) => a + b, 0, XS)");
        same(scan((a, b) -> a - b, 1, XS), "scan((a, b) => a - b, 1, XS)");
        same(mapAccum((a, b) -> pair(a + b, a), 0, XS), "mapAccum((a, b) => pair(a + b, a), 0, XS)");
        same(mapAccumRight((a, b) -> pair(a + b, a), 0, XS), "mapAccumRight((a, b) => pair(a + b, a), 0, XS)");
        same(groupBy(w -> head(w), WORDS), "groupBy(w => head(w), WORDS)");
        same(collectBy(w -> head(w), WORDS), "collectBy(w => head(w), WORDS)");
        same(countBy(w -> head(w), WORDS), "countBy(w => head(w), WORDS)");
        same(indexBy(w -> head(w), WORDS), "indexBy(w => head(w), WORDS)");
        same(reduceBy((a, w) -> a + w, "", w -> head(w), WORDS), "reduceBy((a, w) => a + w, '', w => head(w), WORDS)");
        same(length(XS), "length(XS)");
        same(count(n -> n > 2, XS), "count(n => n > 2, XS)");
        same(nth(-2, XS), "nth(-2, XS)");
        same(nth(9, XS), "nth(9, XS)");
        same(head(XS), "head(XS)");
        same(last(XS), "last(XS)");
        same(all(n -> n > 2, XS), "all(n => n > 2, XS)");
        same(any(n -> n > 2, XS), "any(n => n > 2, XS)");
        same(none(n -> n > 9, XS), "none(n => n > 9, XS)");
        same(find(n -> n > 3, XS), "find(n => n > 3, XS)");
        same(findLast(n -> n > 3, XS), "findLast(n => n > 3, XS)");
        same(findIndex(n -> n > 3, XS), "findIndex(n => n > 3, XS)");
        same(findLastIndex(n -> n > 3, XS), "findLastIndex(n => n > 3, XS)");
        same(indexOf(1, XS), "indexOf(1, XS)");
        same(lastIndexOf(1, XS), "lastIndexOf(1, XS)");
        same(includes(4, XS), "includes(4, XS)");
        same(startsWith(take(2, XS), XS), "startsWith(take(2, XS), XS)");
        same(endsWith(YS, XS), "endsWith(YS, XS)");
        same(slice(-4, 5, XS), "slice(-4, 5, XS)");
        same(take(2, XS), "take(2, XS)");
        same(take(-1, XS), "take(-1, XS)");
        same(takeLast(2, XS), "takeLast(2, XS)");
        same(drop(2, XS), "drop(2, XS)");
        same(dropLast(2, XS), "dropLast(2, XS)");
        same(tail(XS), "tail(XS)");
        same(init(XS), "init(XS)");
        same(takeWhile(n -> n > 0, XS), "takeWhile(n => n > 0, XS)");
        same(takeLastWhile(n -> n > 0, XS), "takeLastWhile(n => n > 0, XS)");
        same(dropWhile(n -> n > 0, XS), "dropWhile(n => n > 0, XS)");
        same(dropLastWhile(n -> n > 0, XS), "dropLastWhile(n => n > 0, XS)");
        same(splitAt(-2, XS), "splitAt(-2, XS)");
        same(splitEvery(4, XS), "splitEvery(4, XS)");
        same(splitWhen(n -> n > 3, XS), "splitWhen(n => n > 3, XS)");
        same(splitWhenever(n -> n < 2, XS), "splitWhenever(n => n < 2, XS)");
        same(groupWith((a, b) -> a < b, XS), "groupWith((a, b) => a < b, XS)");
        same(aperture(5, XS), "aperture(5, XS)");
    }

    @Test
    void editsAndSets() {
        same(of(XS), "of(XS)");
        same(range(-1, 2), "range(-1, 2)");
        same(times(n -> n * n, 3), "times(n => n * n, 3)");
        same(repeat("x", 2), "repeat('x', 2)");
        same(append(9, XS), "append(9, XS)");
        same(prepend(9, XS), "prepend(9, XS)");
        same(concat(XS, YS), "concat(XS, YS)");
        same(insert(2, 9, XS), "insert(2, 9, XS)");
        same(insertAll(-1, YS, XS), "insertAll(-1, YS, XS)");
        same(remove(-3, 2, XS), "remove(-3, 2, XS)");
        same(adjust(-1, n -> -n, XS), "adjust(-1, n => -n, XS)");
        same(update(9, 9, XS), "update(9, 9, XS)");
        same(move(0, -2, XS), "move(0, -2, XS)");
        same(swap(0, -1, XS), "swap(0, -1, XS)");
        same(intersperse(0, YS), "intersperse(0, YS)");
        same(reverse(XS), "reverse(XS)");
        same(sort(descend(n -> n), XS), "sort(descend(n => n), XS)");
        same(sort(comparator((a, b) -> a < b), XS), "sort(comparator((a, b) => a < b), XS)");
        same(sortBy(w -> length(w), WORDS), "sortBy(w => length(w), WORDS)");
        same(
                sortWith(List.of(descend(w -> head(w)), ascend(w -> length(w))), WORDS),
                "sortWith([descend(w => head(w)), ascend(w => length(w))], WORDS)");
        same(uniq(XS), "uniq(XS)");
        same(uniqBy(n -> n % 2, XS), "uniqBy(n => n % 2, XS)");
        same(uniqWith((a, b) -> a < b, XS), "uniqWith((a, b) => a < b, XS)");
        same(dropRepeats(XS), "dropRepeats(XS)");
        same(dropRepeatsBy(n -> n % 2, XS), "dropRepeatsBy(n => n % 2, XS)");
        same(dropRepeatsWith((a, b) -> a > b, XS), "dropRepeatsWith((a, b) => a > b, XS)");
        same(union(XS, YS), "union(XS, YS)");
        same(unionWith((a, b) -> a < b, YS, XS), "unionWith((a, b) => a < b, YS, XS)");
        same(intersection(XS, YS), "intersection(XS, YS)");
        same(difference(XS, YS), "difference(XS, YS)");
        same(differenceWith((a, b) -> a < b, XS, YS), "differenceWith((a, b) => a < b, XS, YS)");
        same(symmetricDifference(XS, YS), "symmetricDifference(XS, YS)");
        same(symmetricDifferenceWith((a, b) -> a < b, XS, YS), "symmetricDifferenceWith((a, b) => a < b, XS, YS)");
        same(without(YS, XS), "without(YS, XS)");
        same(innerJoin((a, b) -> a < b, XS, YS), "innerJoin((a, b) => a < b, XS, YS)");
    }

    @Test
    void maps() {
        same(map(n -> n * 2, AB), "map(n => n * 2, AB)");
        same(filter(n -> n > 1, AB), "filter(n => n > 1, AB)");
        same(prop("a", AB), "prop('a', AB)");
        same(propOf(AB, "z"), "propOf(AB, 'z')");
        same(propOr(7, "z", AB), "propOr(7, 'z', AB)");
        same(props(List.of("b", "z"), AB), "props(['b', 'z'], AB)");
        same(propEq("a", 1, AB), "propEq('a', 1, AB)");
        same(propSatisfies(n -> n > 1, "b", AB), "propSatisfies(n => n > 1, 'b', AB)");
        same(eqProps("b", AB, BC), "eqProps('b', AB, BC)");
        same(has("c", AB), "has('c', AB)");
        same(keys(AB), "keys(AB)");
        same(values(AB), "values(AB)");
        same(toPairs(AB), "toPairs(AB)");
        same(fromPairs(zip(WORDS, XS)), "fromPairs(zip(WORDS, XS))");
        same(objOf("a", XS), "objOf('a', XS)");
        same(invert(BC), "invert(BC)");
        same(invertObj(BC), "invertObj(BC)");
        same(mapObjIndexed((n, k) -> k + n, AB), "mapObjIndexed((n, k) => k + n, AB)");
        same(whereEq(pick(List.of("a"), AB), AB), "whereEq(pick(['a'], AB), AB)");
        same(whereEq(BC, AB), "whereEq(BC, AB)");
        same(assoc("a", 9, AB), "assoc('a', 9, AB)");
        same(dissoc("a", AB), "dissoc('a', AB)");
        same(modify("b", n -> -n, AB), "modify('b', n => -n, AB)");
        same(modify("z", n -> -n, AB), "modify('z', n => -n, AB)");
        same(pickAll(List.of("z", "a"), AB), "map(defaultTo(null), pickAll(['z', 'a'], AB))");
        same(pickBy((n, k) -> n > 1, AB), "pickBy((n, k) => n > 1, AB)");
        same(omit(List.of("b"), AB), "omit(['b'], AB)");
        same(project(List.of("b"), ROWS), "project(['b'], ROWS)");
        same(mapKeys(k -> k + k, AB), "mapKeys(k => k + k, AB)");
        same(renameKeys(objOf("a", "z"), AB), "renameKeys(objOf('a', 'z'), AB)");
        same(rebuild((k, n) -> repeat(pair(k + n, k), n), AB), "rebuild((k, n) => repeat(pair(k + n, k), n), AB)");
        same(mergeRight(AB, BC), "mergeRight(AB, BC)");
        same(mergeLeft(AB, BC), "mergeLeft(AB, BC)");
        same(mergeAll(ROWS), "mergeAll(ROWS)");
        same(mergeWith((a, b) -> a - b, AB, BC), "mergeWith((a, b) => a - b, AB, BC)");
        same(
                mergeWithKey((k, a, b) -> length(k) + a * b, AB, BC),
                "mergeWithKey((k, a, b) => length(k) + a * b, AB, BC)");
    }

    @Test
    void trees() {
        same(path(List.of("xs", -1), TREE), "path(['xs', -1], TREE)");
        same(pathOr(7, List.of("in", "z"), TREE), "pathOr(7, ['in', 'z'], TREE)");
        same(paths(List.of(List.of("n"), List.of("z")), TREE), "paths([['n'], ['z']], TREE)");
        same(pathEq(List.of("in", "a"), 1, TREE), "pathEq(['in', 'a'], 1, TREE)");
        same(hasPath(List.of("in", "z"), TREE), "hasPath(['in', 'z'], TREE)");
        same(lowerPath(List.of("IN", "A"), TREE), "lowerPath(['IN', 'A'], TREE)");
        same(assocPath(List.of("xs", 1), 9, TREE), "assocPath(['xs', 1], 9, TREE)");
        same(dissocPath(List.of("in", "a"), TREE), "dissocPath(['in', 'a'], TREE)");
        same(modifyPath(List.of("in", "a"), n -> of(n), TREE), "modifyPath(['in', 'a'], n => of(n), TREE)");
        same(pickDotPaths(List.of("in.b"), TREE), "pickDotPaths(['in.b'], TREE)");
        same(flat(TREE), "flat(TREE)");
        same(unwind("xs", TREE), "unwind('xs', TREE)");
        same(spreadProp("in", TREE), "spreadProp('in', TREE)");
        same(mergeInto(List.of("n"), "in", TREE), "mergeInto(['n'], 'in', TREE)");
        same(mergeDeepRight(TREE, objOf("in", BC)), "mergeDeepRight(TREE, objOf('in', BC))");
        same(mergeDeepLeft(TREE, objOf("in", BC)), "mergeDeepLeft(TREE, objOf('in', BC))");
        same(
                mergeDeepWithKey((k, a, b) -> k + a + b, TREE, objOf("in", BC)),
                "mergeDeepWithKey((k, a, b) => k + a + b, TREE, objOf('in', BC))");
        same(numberProp("n", TREE), "numberProp('n', TREE)");
        same(numberPropOr(7, "in", TREE), "numberPropOr(7, 'in', TREE)");
        same(stringPath(List.of("in", "a"), TREE), "stringPath(['in', 'a'], TREE)");
        same(stringPropOr("?", "z", TREE), "stringPropOr('?', 'z', TREE)");
        same(booleanProp("a", AB), "booleanProp('a', AB)");
        same(booleanPropOr(false, "b", AB), "booleanPropOr(false, 'b', AB)");
        same(arrayProp("n", TREE), "arrayProp('n', TREE)");
        same(arrayProp("z", TREE), "arrayProp('z', TREE)");
        same(compactProp("z", TREE), "compactProp('z', TREE)");
        same(view(lensPath(List.of("in", "b")), TREE), "view(lensPath(['in', 'b']), TREE)");
        same(set(lensIndex(-1), 9, XS), "set(lensIndex(-1), 9, XS)");
        same(over(lensProp("a"), n -> n + 1, AB), "over(lensProp('a'), n => n + 1, AB)");
    }

    @Test
    void textAndNumbers() {
        same(toUpper(" Maß "), "toUpper(' Maß ')");
        same(trim(" a b "), "trim(' a b ')");
        same(split(".", "a..b."), "split('.', 'a..b.')");
        same(split("", "ab"), "split('', 'ab')");
        same(join("-", XS), "join('-', XS)");
        same(words(" a b"), "words(' a b')");
        same(unlines(WORDS), "unlines(WORDS)");
        same(replace("a", "-", "banana"), "replace('a', '-', 'banana')");
        same(slice(1, -1, "banana"), "slice(1, -1, 'banana')");
        same(takeLast(2, "banana"), "takeLast(2, 'banana')");
        same(dropLast(9, "banana"), "dropLast(9, 'banana')");
        same(nth(-2, "banana"), "nth(-2, 'banana')");
        same(tail("banana"), "tail('banana')");
        same(splitAt(-2, "banana"), "splitAt(-2, 'banana')");
        same(splitEvery(4, "banana"), "splitEvery(4, 'banana')");
        same(reverse("banana"), "reverse('banana')");
        same(capitalize("oSLO"), "capitalize('oSLO')");
        same(capitalizeWords("new  YORK"), "capitalizeWords('new  YORK')");
        same(lowerEquals(" A", "a"), "lowerEquals(' A', 'a')");
        same(allToUpper(WORDS), "allToUpper(WORDS)");
        same(isNotOneOf(WORDS, "OAK"), "isNotOneOf(WORDS, 'OAK')");
        same(truncate(5, "banana"), "truncate(5, 'banana')");
        same(interpolate("{a}{z}", AB), "interpolate('{a}{z}', AB)");
        same(R.toString(TREE), "R.toString(TREE)");
        same(type(TREE), "type(TREE)");
        same(isEmpty(take(0, XS)), "isEmpty(take(0, XS))");
        same(subtract(3, 5), "subtract(3, 5)");
        same(divide(9, 4), "divide(9, 4)");
        same(modulo(-8, 5), "modulo(-8, 5)");
        same(mathMod(-8, 5), "mathMod(-8, 5)");
        same(negate(0.5), "negate(0.5)");
        same(dec(0), "dec(0)");
        same(sum(XS), "sum(XS)");
        same(product(YS), "product(YS)");
        same(mean(XS), "mean(XS)");
        same(median(XS), "median(XS)");
        same(round(2, 1.005), "round(2, 1.005)");
        same(sumProp(0, "b", ROWS), "sumProp(0, 'b', ROWS)");
        same(clamp(1, 3, 5), "clamp(1, 3, 5)");
        same(max("a", "b"), "max('a', 'b')");
        same(min(2, 1), "min(2, 1)");
        same(maxBy(n -> -n, 1, 2), "maxBy(n => -n, 1, 2)");
        same(minBy(n -> -n, 1, 2), "minBy(n => -n, 1, 2)");
        same(gte(2, 2), "gte(2, 2)");
        same(lte(3, 2), "lte(3, 2)");
        same(xor(true, true), "xor(true, true)");
        same(until(n -> n > 9, n -> n * 2, 1), "until(n => n > 9, n => n * 2, 1)");
        same(unless(n -> n > 9, n -> -n, 1), "unless(n => n > 9, n => -n, 1)");
        same(defaultTo(1, null), "defaultTo(1, null)");
    }

    private static void same(Object typed, String call) {
        Object untyped = Ramjet.compile("([XS, YS, WORDS, GRID, AB, BC, ROWS, TREE]) => " + call)
                .apply(List.of(XS, YS, WORDS, GRID, AB, BC, ROWS, TREE));

        assertThat(plain(typed)).as(call).isEqualTo(plain(untyped));
    }

    /** Pairs become lists, maps become lists of pairs so that their order counts, and numbers become doubles. */
    private static Object plain(Object value) {
        if (value instanceof Optional<?> optional) return plain(optional.orElse(null));
        if (value instanceof Map.Entry<?, ?> pair) return Arrays.asList(plain(pair.getKey()), plain(pair.getValue()));
        if (value instanceof Map<?, ?> map) {
            return Map.of("entries", plain(mapKeys(String::valueOf, map).entrySet()));
        }
        if (value instanceof Collection<?> elements) {
            return elements.stream().map(AgreementTest::plain).toList();
        }
        return value instanceof Number number ? (Object) number.doubleValue() : value;
    }
}
