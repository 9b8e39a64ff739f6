package dev.ramjet.internal.cli.write;

import dev.ramjet.internal.cli.options.Option;
import dev.ramjet.internal.cli.options.Options;
import org.jspecify.annotations.Nullable;

/** Results as the {@link Inspector} shows them. */
final class PrettyFormat extends Format {
    private final Outlet out;
    private final int depth;
    private final boolean colour;

    PrettyFormat(Outlet out, Options options, boolean colour) {
        String limit = options.value(Option.PRETTY_DEPTH).orElse("null");
        this.out = out;
        this.depth = Character.isLetter(limit.charAt(0)) ? Integer.MAX_VALUE : Integer.parseInt(limit);
        this.colour = colour;
    }

    @Override
    public void value(@Nullable Object value) {
        out.text(Inspector.show(value, depth, colour));
        out.write('\n');
    }
}
