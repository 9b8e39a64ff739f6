package dev.ramjet.internal.builtin;

import dev.ramjet.internal.input.Jackson;
import dev.ramjet.internal.json.ValueReader;
import dev.ramjet.internal.value.Describe;
import dev.ramjet.internal.value.Thrown;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.exc.StreamConstraintsException;

/** Reads the one JSON value in a string, within the same limits as input. */
final class JsonParsing {
    private JsonParsing() {}

    static @Nullable Object parse(String text) {
        try (JsonParser parser = Jackson.FACTORY.createParser(ObjectReadContext.empty(), text)) {
            if (parser.nextToken() == null) {
                throw invalid(text, text.length());
            }
            Object value = ValueReader.WHOLE.read(parser);
            if (parser.nextToken() != null) {
                throw invalid(text, parser.currentTokenLocation().getCharOffset());
            }
            return value;
        } catch (StreamConstraintsException e) {
            throw Thrown.rangeError(Describe.value(text) + " is nested too deeply, or has too long a key or value");
        } catch (JacksonException e) {
            throw invalid(text, e.getLocation() == null ? 0 : e.getLocation().getCharOffset());
        }
    }

    private static Thrown invalid(String text, long position) {
        return Thrown.syntaxError(Describe.value(text) + " is not valid JSON (near position " + position + ")");
    }
}
