package dev.ramjet;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares what a method of a {@link Pipeline} interface computes.
 *
 * <p>The last parameter is the data. Earlier parameters are in scope by name, as are the interface's constants, its
 * static and default methods, and its other {@code @Pipe} methods.
 *
 * <pre>{@code
 * @Pipe({"filter(x => x > limit)", "sum"})
 * long sumOver(long limit, long[] xs);
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Pipe {
    /** The stages, left to right, in JavaScript syntax. */
    String[] value();

    /** Whether to use all cores. It is a compile error where partial results cannot be merged. */
    boolean parallel() default false;

    /** Whether floating-point sums and products may be reordered, which vector lanes and cores need. */
    boolean reassociate() default false;
}
