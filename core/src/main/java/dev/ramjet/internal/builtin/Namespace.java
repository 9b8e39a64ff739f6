package dev.ramjet.internal.builtin;

import dev.ramjet.internal.value.Thrown;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An object that all pipelines share, such as {@code Math} or {@code R}, and that none can therefore change. */
public abstract class Namespace extends AbstractMap<String, @Nullable Object> {
    /** What a pipeline calls it. */
    public abstract String name();

    @Override
    public abstract Set<String> keySet();

    /** The member, or null if there is none. */
    @Override
    public abstract @Nullable Object get(@Nullable Object key);

    @Override
    public final boolean containsKey(@Nullable Object key) {
        return get(key) != null;
    }

    @Override
    public final int size() {
        return keySet().size();
    }

    @Override
    public final Set<Map.Entry<String, @Nullable Object>> entrySet() {
        Map<String, @Nullable Object> all = new LinkedHashMap<>();
        for (String key : keySet()) {
            all.put(key, get(key));
        }
        return Collections.unmodifiableMap(all).entrySet();
    }

    @Override
    public final @Nullable Object put(String key, @Nullable Object value) {
        throw Thrown.typeError("cannot set property '" + key + "' of " + name() + ", which is built in");
    }

    @Override
    public final @Nullable Object remove(@Nullable Object key) {
        throw Thrown.typeError("cannot delete property '" + key + "' of " + name() + ", which is built in");
    }
}
