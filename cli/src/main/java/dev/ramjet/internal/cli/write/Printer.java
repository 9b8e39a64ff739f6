package dev.ramjet.internal.cli.write;

import dev.ramjet.internal.cli.options.Option;
import dev.ramjet.internal.cli.options.Options;
import dev.ramjet.internal.cli.options.OutputType;
import dev.ramjet.internal.cli.shell.Shell;
import dev.ramjet.internal.stream.Output;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.JsPromise;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Prints a pipeline's results as the options ask. It awaits promises, and under {@code --unslurp} opens lists. */
public final class Printer implements Output, AutoCloseable {
    private final Outlet outlet;
    private final Format format;
    private final boolean unslurp;

    /** @param shell takes warnings, and says whether colour is wanted */
    public Printer(Options options, Shell shell, Outlet outlet) {
        OutputType type = options.outputType();
        boolean compact = options.has(Option.COMPACT);
        boolean colour = shell.wantsColour() && !options.has(Option.OUTPUT);
        this.outlet = outlet;
        this.format = switch (type) {
            case JSON -> new JsonFormat(outlet, compact, compact && options.has(Option.JS));
            case RAW -> new RawFormat(outlet, compact);
            case PRETTY -> new PrettyFormat(outlet, options, colour);
            case CSV, TSV -> new CsvFormat(outlet, options, shell);
            case TABLE -> new TableFormat(outlet, compact, colour);
            case MARKDOWN -> new MarkdownFormat(outlet, compact);
        };
        // In CSV the items of a list are rows already.
        this.unslurp = options.has(Option.UNSLURP) && !(format instanceof CsvFormat);
    }

    @Override
    public void value(@Nullable Object result) {
        boolean promised =
                result instanceof JsPromise || (result instanceof Map<?, ?> map && map.get("then") instanceof Fn);
        Object value = promised ? JsPromise.resolved(result).await() : result;
        if (unslurp && value instanceof List<?> items) {
            for (Object item : items) {
                print(item);
            }
        } else {
            print(value);
        }
    }

    private void print(@Nullable Object value) {
        format.value(value);
        outlet.endResult();
    }

    @Override
    public void beginList() {
        if (!unslurp) format.beginList();
    }

    @Override
    public void element(@Nullable Object element) {
        if (unslurp) {
            print(element);
        } else {
            format.element(element);
        }
    }

    @Override
    public void endList() {
        if (!unslurp) format.endList();
        outlet.endResult();
    }

    /** Frees what the format holds. The outlet stays open. */
    @Override
    public void close() {
        format.close();
    }
}
