package org.netmort.core.config;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a record component as a YAML key, named in snake case. The one source for parsing, the schema and the docs.
 * Without a default, a nullable key is null, a list, map or section is empty, and any other key is required.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Key {
    /** What the key means, for users. */
    String doc();

    /** The key's name, where the component cannot bear it. */
    String name() default "";

    /** The default, as YAML. */
    String def() default "";

    /** The least value of each number under this key. */
    double min() default Double.NEGATIVE_INFINITY;

    /** The greatest value of each number under this key. */
    double max() default Double.POSITIVE_INFINITY;

    /** Whether each number must be above zero. */
    boolean positive() default false;

    /** Whether this record's keys stand among its parent's, with no key of its own. */
    boolean inline() default false;

    /** For a component of type {@link Sections}, who lists them. */
    Class<? extends Sections.Registry> sections() default Sections.Registry.class;

    /** Whether a bare value in place of the enclosing section means this key. */
    boolean shorthand() default false;
}
