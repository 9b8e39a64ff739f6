package dev.ramjet;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a record of equally long primitive arrays. A pipeline sees it as a list of rows whose fields are the record's
 * components, and throws {@link IllegalArgumentException} if the lengths differ.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Columns {}
