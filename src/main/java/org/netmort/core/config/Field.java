package org.netmort.core.config;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One key of a settings record, as reflection finds it. */
public record Field(RecordComponent component, Key key) {
    /** The record's own components, in order. */
    public static List<Field> of(Class<?> type) {
        return Arrays.stream(type.getRecordComponents())
                .map(component ->
                        new Field(component, requireNonNull(component.getAnnotation(Key.class), component.getName())))
                .toList();
    }

    /** The keys that users write for this record, with those of inlined records in their place. */
    public static List<Field> visible(Class<?> type) {
        return of(type).stream()
                .flatMap(field -> field.key.inline() ? visible(field.component.getType()).stream() : Stream.of(field))
                .toList();
    }

    /** An enum constant as users write it. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String name() {
        return component.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
    }

    public Type type() {
        return component.getGenericType();
    }

    public boolean nullable() {
        return component.getAnnotatedType().isAnnotationPresent(Nullable.class);
    }

    /** Whether it is a list, a map or a section, and so can be empty. */
    public boolean holdsOthers() {
        Class<?> type = component.getType();
        return type == List.class || type == Map.class || (type.isRecord() && type != ByCell.class);
    }

    public boolean isRequired() {
        return key.def().isEmpty() && !nullable() && !holdsOthers();
    }

    /** This component of a record. */
    public @Nullable Object get(Object record) {
        try {
            component.getAccessor().setAccessible(true);
            return component.getAccessor().invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
