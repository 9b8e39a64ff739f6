package dev.ramjet;

import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A test that serves both as a {@link Predicate}, for {@code filter}, and as a {@link Function}, for {@code pipe}.
 *
 * @param <T> what is tested
 */
@FunctionalInterface
public interface Condition<T> extends Predicate<T>, Function<T, Boolean> {
    @Override
    default Boolean apply(T value) {
        return test(value);
    }
}
