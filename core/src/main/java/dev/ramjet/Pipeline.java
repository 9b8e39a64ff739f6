package dev.ramjet;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an interface whose {@link Pipe} methods are compiled to loops.
 *
 * <p>For an interface {@code X} the processor writes {@code XImpl} beside it ({@code Outer_XImpl} when it is nested).
 * That class is stateless, thread-safe and serializable, and has a public constructor without arguments.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Pipeline {}
