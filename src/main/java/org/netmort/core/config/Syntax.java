package org.netmort.core.config;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.Optional;

/** How a value is read and written that is neither a scalar nor a section of keys. */
public interface Syntax {
    /** Gives a type its syntax, which needs a constructor with no arguments. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE)
    @interface Is {
        Class<? extends Syntax> value();
    }

    Object read(Node node, Key key, String path);

    /** The value as numbers, text, lists and maps that read back as it. */
    Object plain(Object value);

    /** Its JSON Schema, given that of one number under its key. */
    ObjectNode schema(ObjectNode number);

    static Optional<Syntax> of(Class<?> type) {
        return Optional.ofNullable(type.getAnnotation(Is.class)).map(is -> Binder.create(is.value()));
    }

    /** Reads a number within its key's limits. */
    static double number(Node node, Key key, String path) {
        return Scalars.number(node, key, path);
    }
}
