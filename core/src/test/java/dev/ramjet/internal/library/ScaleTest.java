package dev.ramjet.internal.library;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.ramjet.internal.collection.Building;
import dev.ramjet.internal.collection.Mappings;
import dev.ramjet.internal.eval.Cases;
import dev.ramjet.internal.eval.Scope;
import dev.ramjet.internal.syntax.Source;
import dev.ramjet.internal.syntax.js.JavaScript;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.Undefined;
import java.lang.management.ManagementFactory;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs each call in {@code long-lists.txt} on long lists. Work is counted, not timed: callbacks, comparisons of
 * elements, and bytes allocated, which is what copying costs.
 */
class ScaleTest {
    private static final Set<String> ALL_PAIRS =
            Set.of("uniqWith", "unionWith", "differenceWith", "symmetricDifferenceWith", "innerJoin");
    private static final List<String> CALLS = Cases.lines("/library/long-lists.txt");
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private long operations;

    @Test
    void everyFunctionOfAListIsCovered() {
        Pattern lastParameterIsAList =
                Pattern.compile("^\\((.*, )?\\[(?!test|function|\\[test)[^()]*]\\) → (?!lens).*");

        assertThat(Library.all())
                .filteredOn(definition ->
                        lastParameterIsAList.matcher(definition.signature()).matches())
                .hasSizeGreaterThan(110)
                .extracting(definition -> definition.name().replace("L.", ""))
                .isSubsetOf(Mappings.map(ScaleTest::nameOf, CALLS));
    }

    @Test
    void onlyThoseThatMustCompareAllPairsAreQuadratic() {
        assertThat(CALLS)
                .filteredOn(this::growsQuadratically)
                .extracting(ScaleTest::nameOf)
                .containsExactlyInAnyOrderElementsOf(ALL_PAIRS);
        assertThat(growsQuadratically("reduce(flip(append), [], xs)"))
                .as("repeated copying")
                .isTrue();
    }

    @TestFactory
    Stream<DynamicTest> aMillionElementsNeedNoDeepStack() {
        Scope million = lists(1_000_000);
        return CALLS.stream()
                .map(call -> DynamicTest.dynamicTest(call, () -> {
                    // Where every pair is alike, the first comparison settles each element.
                    String linear = ALL_PAIRS.contains(nameOf(call)) ? call.replace("no", "yes") : call;

                    assertThat(run(linear, million))
                            .isNotNull()
                            .isNotSameAs(Undefined.VALUE)
                            .isNotInstanceOf(Fn.class);
                }));
    }

    @Test
    void deepNestingNeedsNoDeepStack() {
        assertThat(run("flatten(clone(reduce((inner, n) => [inner], [7], ns)))", lists(200_000)))
                .isEqualTo(List.of(7.0));
    }

    /** Four times the elements take a linear function about four times the work, and a quadratic one sixteen. */
    private boolean growsQuadratically(String call) {
        run(call, lists(10));
        long[] small = work(call, 400);
        long[] large = work(call, 1600);
        return large[0] > 8 * small[0] || large[1] > 8 * small[1];
    }

    private long[] work(String call, int size) {
        Scope scope = lists(size);
        operations = 0;
        long allocated = THREADS.getCurrentThreadAllocatedBytes();
        run(call, scope);
        return new long[] {operations, THREADS.getCurrentThreadAllocatedBytes() - allocated};
    }

    private Scope lists(int size) {
        return Scope.sandbox()
                .with("n", (double) size)
                .withLazy("xs", () -> Building.times(Counted::new, size))
                .withLazy("ys", () -> Building.times(id -> new Counted(id + size / 2), size))
                .withLazy("ns", () -> Building.times(at -> (double) at, size))
                .withLazy("ws", () -> Collections.nCopies(size, "Word"))
                .withLazy(
                        "rows",
                        () -> Collections.nCopies(
                                size, new JsObject().with("x", 1.0).with("y", 2.0)))
                .withLazy("cells", () -> Collections.nCopies(size, List.of("key")))
                .with("same", Fn.of1("", this::counted))
                .with("yes", Fn.of1("", value -> counted(true)))
                .with("no", Fn.of1("", value -> counted(false)));
    }

    private Object counted(Object result) {
        operations++;
        return result;
    }

    private static Object run(String call, Scope scope) {
        return scope.evaluate(JavaScript.expression(new Source("call", call)));
    }

    private static String nameOf(String call) {
        return call.substring(0, call.indexOf('('));
    }

    /** An element that counts how often it is compared. */
    private final class Counted {
        private final int id;

        Counted(int id) {
            this.id = id;
        }

        @Override
        public boolean equals(Object other) {
            operations++;
            return other instanceof Counted counted && counted.id == id;
        }

        @Override
        public int hashCode() {
            return id;
        }
    }
}
