package dev.ramjet.internal.json;

import dev.ramjet.internal.source.Keys;
import dev.ramjet.internal.source.Tokens;
import dev.ramjet.internal.value.JsObject;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/**
 * Builds what a {@link ValueReader} does from {@link Tokens}, which pass over unwanted fields several times as fast as
 * a parser, but take a while to start.
 */
public final class TokenReader {
    private final Selection selection;
    private final String[] names;
    private final Keys keys;
    private final TokenReader[] fields;

    // Made on first use, as the selection of all, or of nothing, has no end. A race makes an equal copy.
    private @Nullable TokenReader others;
    private @Nullable TokenReader items;

    public TokenReader(Selection selection) {
        List<String> named = new ArrayList<>(selection.fields().keySet());
        this.selection = selection;
        this.names = named.toArray(new String[0]);
        this.keys = new Keys(named);
        this.fields = new TokenReader[names.length];
        for (int i = 0; i < names.length; i++) fields[i] = new TokenReader(selection.at(names[i]));
    }

    /** Reads the value whose first token is current. */
    public @Nullable Object read(Tokens tokens) {
        JsonToken token = tokens.token();
        if (token == JsonToken.START_OBJECT) return selection.every().isNone() ? named(tokens) : whole(tokens);
        if (token == JsonToken.START_ARRAY) return array(tokens);
        if (token == JsonToken.VALUE_NULL || selection.isNone()) return null;
        if (token == JsonToken.VALUE_STRING) return tokens.readString("a string");
        if (token.isBoolean()) return token == JsonToken.VALUE_TRUE;
        double value = tokens.readDouble();
        return token == JsonToken.VALUE_NUMBER_INT && Math.abs(value) >= 0x1p53
                ? ValueReader.integer(tokens.readNumber())
                : (Object) value;
    }

    private JsObject named(Tokens tokens) {
        JsObject object = new JsObject(names.length);
        for (int i = tokens.nextField(keys); i != Tokens.END; i = tokens.nextField(keys)) {
            object.put(names[i], fields[i].read(tokens));
        }
        return object;
    }

    private JsObject whole(Tokens tokens) {
        TokenReader usual = others;
        if (usual == null) {
            usual = selection.isAll() ? this : new TokenReader(selection.every());
            others = usual;
        }
        JsObject object = new JsObject(8);
        for (String key = tokens.nextKey(); key != null; key = tokens.nextKey()) {
            TokenReader reader = usual;
            for (int i = 0; i < names.length; i++) {
                if (names[i].equals(key)) reader = fields[i];
            }
            object.put(key, reader.read(tokens));
        }
        return object;
    }

    private List<@Nullable Object> array(Tokens tokens) {
        TokenReader reader = items;
        if (reader == null) {
            reader = selection.item().equals(selection) ? this : new TokenReader(selection.item());
            items = reader;
        }
        List<@Nullable Object> list = new ArrayList<>();
        while (tokens.nextItem()) list.add(reader.read(tokens));
        return list;
    }
}
