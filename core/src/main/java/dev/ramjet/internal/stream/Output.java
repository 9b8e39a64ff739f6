package dev.ramjet.internal.stream;

import org.jspecify.annotations.Nullable;

/** Takes a run's results, on the thread that started it. A result that is a list may come whole or piece by piece. */
public interface Output {
    void value(@Nullable Object result);

    void beginList();

    void element(@Nullable Object element);

    void endList();
}
