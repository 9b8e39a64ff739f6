package dev.ramjet.internal.eval;

import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.Origin;
import java.util.AbstractMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A script's {@code module}. A shared function that is put in it is replaced by a stand-in, so that after
 * {@code module.exports = R.sum} the script can still set {@code module.exports.opts}.
 */
final class ModuleObject extends AbstractMap<String, @Nullable Object> {
    private final JsObject properties = new JsObject().with("exports", new JsObject());

    @Override
    public @Nullable Object put(String key, @Nullable Object value) {
        return properties.put(key, value instanceof Fn function && function.isShared() ? new StandIn(function) : value);
    }

    @Override
    public Set<Map.Entry<String, @Nullable Object>> entrySet() {
        return properties.entrySet();
    }

    private static final class StandIn extends Fn implements Origin.Known {
        private final Fn target;

        StandIn(Fn target) {
            this.target = target;
        }

        @Override
        public @Nullable Origin origin() {
            return target instanceof Origin.Known known ? known.origin() : null;
        }

        @Override
        public @Nullable Object apply(@Nullable Object self, @Nullable Object[] arguments) {
            return target.apply(self, arguments);
        }

        @Override
        public String name() {
            return target.name();
        }

        @Override
        public int length() {
            return target.length();
        }
    }
}
