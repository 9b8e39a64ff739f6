package dev.ramjet.internal.cli.web;

import dev.ramjet.internal.stream.Output;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers a run's results. */
final class Results implements Output {
    private final List<@Nullable Object> all = new ArrayList<>();
    private List<@Nullable Object> list = new ArrayList<>();

    List<@Nullable Object> all() {
        return all;
    }

    @Override
    public void value(@Nullable Object result) {
        all.add(result);
    }

    @Override
    public void beginList() {
        list = new ArrayList<>();
    }

    @Override
    public void element(@Nullable Object element) {
        list.add(element);
    }

    @Override
    public void endList() {
        all.add(list);
    }
}
