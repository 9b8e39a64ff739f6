package dev.ramjet.internal.stream;

import dev.ramjet.internal.input.JsonCursor;
import dev.ramjet.internal.input.JsonPath;
import dev.ramjet.internal.json.Selection;
import dev.ramjet.internal.json.TokenReader;
import dev.ramjet.internal.json.ValueReader;
import dev.ramjet.internal.source.Elements;
import dev.ramjet.internal.source.Reading;
import dev.ramjet.internal.value.JsObject;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Builds the elements of one input from its cursors, on any thread: through the parser, until there prove to be many. */
final class ElementReader {
    private static final int MANY = 200;

    private final Selection wanted;
    private final boolean keyed;
    private final ValueReader values;
    private volatile @Nullable TokenReader tokens;
    private volatile boolean found;

    ElementReader(Selection wanted, JsonPath path) {
        this.wanted = wanted;
        this.keyed = path.emitsKeys();
        this.values = ValueReader.of(keyed ? wanted.at("value") : wanted);
    }

    /**
     * Gives the receiver each element, and tells whether it took them all.
     *
     * @param array if not null, reads an early element that is an array, as it may be huge, and says whether to go on
     */
    boolean feed(JsonCursor cursor, Predicate<@Nullable Object> receiver, @Nullable BooleanSupplier array) {
        TokenReader reader = tokens;
        for (long count = 1; reader == null; count++) {
            if (!cursor.next()) return true;
            found = true;
            boolean streamed = array != null && !keyed && cursor.parser().isExpectedStartArrayToken();
            boolean more = (array != null && streamed) ? array.getAsBoolean() : receiver.test(read(cursor));
            if (!more) return false;
            if (count >= MANY && !keyed && !streamed) {
                reader = new TokenReader(wanted);
                tokens = reader;
            }
        }
        Elements elements = new Elements(new Reading(cursor, false), false);
        Slot slot = new Slot(reader);
        while (elements.next(slot, elements)) {
            if (!receiver.test(slot.value)) return false;
        }
        return true;
    }

    boolean foundAny() {
        return found;
    }

    private @Nullable Object read(JsonCursor cursor) {
        if (!keyed) return values.read(cursor.parser());
        Object key = cursor.key();
        return new JsObject()
                .with("value", values.read(cursor.parser()))
                .with("key", key instanceof Integer index ? (Object) index.doubleValue() : key);
    }

    /** Holds the element that was read last, since it may be read twice before it counts. */
    private static final class Slot implements Consumer<Elements> {
        private final TokenReader reader;
        private @Nullable Object value;

        Slot(TokenReader reader) {
            this.reader = reader;
        }

        @Override
        public void accept(Elements elements) {
            value = reader.read(elements.tokens());
        }
    }
}
