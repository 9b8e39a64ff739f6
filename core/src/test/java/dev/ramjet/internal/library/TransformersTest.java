package dev.ramjet.internal.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramjet.internal.collection.Sink;
import dev.ramjet.internal.eval.Cases;
import dev.ramjet.internal.value.Fn;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TransformersTest {
    private final List<Object> output = new ArrayList<>();

    @Test
    void outputKeepsUpWithInputAndTakeStopsAtItsLastElement() {
        Sink<Object> sink = push("compose(filter(n => n > 1), chain(n => [n, -n]), take(3))");

        assertThat(sink.accept(1.0)).isTrue();
        assertThat(sink.accept(2.0)).isTrue();
        assertThat(output).containsExactly(2.0, -2.0);
        assertThat(sink.accept(3.0)).isFalse();
        assertThat(output).containsExactly(2.0, -2.0, 3.0);
    }

    @Test
    void summariesComeOutAtTheFinish() {
        Sink<Object> sink = push("compose(take(2), countBy(identity), map(join(':')))");

        sink.drain(List.of("a", "a", "b"));

        assertThat(output).containsExactly("a:2");
    }

    @Test
    void theReaderCanStopAnEndlessInput() {
        Sink<Object> sink = Transformers.push((Fn) Cases.evaluate("map(inc)"), n -> output.add(n) && output.size() < 2);

        sink.drain((Iterable<Object>) Stream.<Object>generate(() -> 1.0)::iterator);

        assertThat(output).containsExactly(2.0, 2.0);
    }

    @Test
    void ramdasTransducerBugsAreNotCopied() {
        assertThat(shown("[into({}, groupBy(head), ['ab', 'c', 'ad']), groupBy(head, ['e'])]"))
                .isEqualTo("[{\"a\": [\"ab\", \"ad\"], \"c\": [\"c\"]}, {\"e\": [\"e\"]}]");
        assertThat(shown("into([], dropLast(0), [1, 2])")).isEqualTo("[1, 2]");
        assertThat(shown("into([], compose(chain(n => [n, n]), aperture(3)), [1, 2])"))
                .isEqualTo("[[1, 1, 2], [1, 2, 2]]");
        assertThat(shown("into([], compose(all(isNil), take(1)), [null])")).isEqualTo("[true]");
    }

    private Sink<Object> push(String transducer) {
        return Transformers.push((Fn) Cases.evaluate(transducer), output::add);
    }

    private static String shown(String expression) {
        return Printing.of(Cases.evaluate(expression));
    }
}
