package dev.ramjet.internal.value;

import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** What a regex matched: a list of its groups that also has {@code index}, {@code input} and {@code groups}. */
@SuppressWarnings("serial") // Serializable only by inheritance.
public final class MatchList extends ArrayList<@Nullable Object> implements HasProperties {
    private final JsObject properties = new JsObject();

    @Override
    public JsObject properties() {
        return properties;
    }
}
