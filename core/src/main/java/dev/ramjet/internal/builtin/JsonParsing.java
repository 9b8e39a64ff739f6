package dev.ramjet.internal.builtin;

import dev.ramjet.internal.value.Describe;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.Thrown;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;

/** Reads the one JSON value in a string. */
final class JsonParsing {
    // The text is in memory already, so its length is the only limit that a string needs.
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .maxNameLength(Integer.MAX_VALUE)
                    .maxNestingDepth(1000)
                    .build())
            .build();

    private JsonParsing() {}

    static @Nullable Object parse(String text) {
        try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), text)) {
            if (parser.nextToken() == null) {
                throw invalid(text, text.length());
            }
            Object value = read(parser);
            if (parser.nextToken() != null) {
                throw invalid(text, parser.currentTokenLocation().getCharOffset());
            }
            return value;
        } catch (JacksonException e) {
            if (e.getLocation() == null) {
                throw Thrown.rangeError("the JSON is nested too deeply, or has too long a number: " + Describe.value(text));
            }
            throw invalid(text, e.getLocation().getCharOffset());
        }
    }

    private static Thrown invalid(String text, long position) {
        return Thrown.syntaxError(Describe.value(text) + " is not valid JSON (near position " + position + ")");
    }

    private static @Nullable Object read(JsonParser parser) {
        return switch (parser.currentToken()) {
            case START_OBJECT -> {
                JsObject object = new JsObject();
                for (String key = parser.nextName(); key != null; key = parser.nextName()) {
                    parser.nextToken();
                    object.put(key, read(parser));
                }
                yield object;
            }
            case START_ARRAY -> {
                List<@Nullable Object> items = new ArrayList<>();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    items.add(read(parser));
                }
                yield items;
            }
            case VALUE_NUMBER_INT -> {
                double number = Double.parseDouble(parser.getString());
                yield Math.abs(number) < 0x1p53 ? (Object) number : parser.getNumberValue();
            }
            case VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
            case VALUE_STRING -> parser.getString();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            default -> null;
        };
    }
}
