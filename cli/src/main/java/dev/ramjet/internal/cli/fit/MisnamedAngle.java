package dev.ramjet.internal.cli.fit;

import dev.ramjet.internal.cli.shell.Shell;
import dev.ramjet.internal.value.Coerce;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Warns once of a JSON shape that has its angle under another key, which would count as 0 with no sign of it. */
final class MisnamedAngle implements Consumer<String> {
    /** {@link ShapePipeline} reads the same. */
    private static final List<String> KEYS = List.of("rotation", "Angle");

    private final Shell shell;
    private boolean warned;

    MisnamedAngle(Shell shell) {
        this.shell = shell;
    }

    void check(Map<?, ?> shape) {
        if (!Coerce.isNil(shape.get("angle"))) return;
        for (String key : KEYS) {
            if (!Coerce.isNil(shape.get(key))) accept(key);
        }
    }

    @Override
    public void accept(String key) {
        if (warned) return;
        warned = true;
        shell.warn("a shape has no angle, so it is not rotated; if '" + key
                + "' holds it, add the stage: --js 'map(s => ({...s, angle: s." + key + "}))'");
    }
}
