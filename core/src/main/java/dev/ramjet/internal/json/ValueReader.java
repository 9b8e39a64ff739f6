package dev.ramjet.internal.json;

import dev.ramjet.internal.value.JsObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.JsonTokenId;

/** Builds the selected parts of a value from a parser's tokens. A reader is immutable, so threads can share it. */
public abstract class ValueReader {
    /** Builds what {@code JSON.parse} gives, except that an integer beyond 2^53 keeps its digits. */
    public static final ValueReader WHOLE = new Whole();

    private static final ValueReader SKIPPING = new Skipping();
    private static final long MAX_EXACT = 1L << 53;

    private ValueReader() {}

    public static ValueReader of(Selection selection) {
        return selection.isAll() ? WHOLE : selection.isNone() ? SKIPPING : new Pruning(selection);
    }

    /** Reads the value whose first token the parser is on, and leaves it on the last. */
    public abstract @Nullable Object read(JsonParser parser);

    private static List<@Nullable Object> array(JsonParser parser, ValueReader items) {
        List<@Nullable Object> list = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) list.add(items.read(parser));
        return list;
    }

    private static @Nullable Object scalar(JsonParser parser, int token) {
        return switch (token) {
            case JsonTokenId.ID_STRING -> parser.getString();
            case JsonTokenId.ID_NUMBER_INT -> integer(parser);
            case JsonTokenId.ID_NUMBER_FLOAT -> parser.getDoubleValue();
            case JsonTokenId.ID_TRUE -> true;
            case JsonTokenId.ID_FALSE -> false;
            default -> null;
        };
    }

    /** An integer that a double may not hold. */
    static Object integer(Number value) {
        return value instanceof Long exact && Math.abs(exact) == MAX_EXACT ? (Object) exact.doubleValue() : value;
    }

    private static Object integer(JsonParser parser) {
        if (parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER) return parser.getBigIntegerValue();
        long value = parser.getLongValue();
        if (value > MAX_EXACT || value < -MAX_EXACT) return value;
        return value == 0 && parser.getStringLength() > 1 ? -0.0 : (double) value;
    }

    private static final class Whole extends ValueReader {
        @Override
        public @Nullable Object read(JsonParser parser) {
            int token = parser.currentTokenId();
            if (token == JsonTokenId.ID_START_ARRAY) return array(parser, this);
            if (token != JsonTokenId.ID_START_OBJECT) return scalar(parser, token);
            JsObject object = new JsObject(8);
            for (String key = parser.nextName(); key != null; key = parser.nextName()) {
                parser.nextToken();
                object.put(key, read(parser));
            }
            return object;
        }
    }

    private static final class Skipping extends ValueReader {
        @Override
        public @Nullable Object read(JsonParser parser) {
            parser.skipChildren();
            return null;
        }
    }

    private static final class Pruning extends ValueReader {
        private final Map<String, ValueReader> fields = new HashMap<>();
        private final ValueReader others;
        private final Selection item;

        /** Made on first use: made at once, the readers of nested selections would multiply at each level. */
        private volatile @Nullable ValueReader items;

        Pruning(Selection selection) {
            for (String key : selection.fields().keySet()) fields.put(key, of(selection.at(key)));
            others = of(selection.every());
            item = selection.item();
        }

        @Override
        public @Nullable Object read(JsonParser parser) {
            int token = parser.currentTokenId();
            if (token == JsonTokenId.ID_START_OBJECT) return object(parser);
            if (token != JsonTokenId.ID_START_ARRAY) return scalar(parser, token);
            ValueReader reader = items;
            if (reader == null) {
                reader = of(item);
                items = reader;
            }
            return array(parser, reader);
        }

        private JsObject object(JsonParser parser) {
            JsObject object = new JsObject(fields.size());
            for (String key = parser.nextName(); key != null; key = parser.nextName()) {
                ValueReader reader = fields.getOrDefault(key, others);
                parser.nextToken();
                Object value = reader.read(parser);
                if (!(reader instanceof Skipping)) object.put(key, value);
            }
            return object;
        }
    }
}
