package org.netmort.core.config;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One key of a settings record, as reflection finds it. Reflection is slow and a sweep binds thousands of records, so
 * each class is looked at once.
 *
 * @param name as users write it
 */
public record Field(RecordComponent component, Key key, String name, Type type, boolean nullable, boolean isInline) {
    private static final Map<Class<?>, List<Field>> OWN = new ConcurrentHashMap<>();
    private static final Map<Class<?>, List<Field>> VISIBLE = new ConcurrentHashMap<>();

    /** The record's own components, in order. */
    public static List<Field> of(Class<?> type) {
        return OWN.computeIfAbsent(
                type,
                record -> Arrays.stream(record.getRecordComponents())
                        .map(Field::of)
                        .toList());
    }

    private static Field of(RecordComponent component) {
        Key key = requireNonNull(component.getAnnotation(Key.class), component.getName());
        component.getAccessor().setAccessible(true);
        return new Field(
                component,
                key,
                key.name().isEmpty()
                        ? component.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT)
                        : key.name(),
                component.getGenericType(),
                component.getAnnotatedType().isAnnotationPresent(Nullable.class),
                key.inline() || component.getType() == Sections.class);
    }

    /** The keys that users write for this record, with those of inlined records in their place. */
    public static List<Field> visible(Class<?> type) {
        // Not computeIfAbsent, which must not call itself.
        List<Field> fields = VISIBLE.get(type);
        if (fields == null) {
            fields = of(type).stream()
                    .flatMap(field -> field.isInline()
                            ? field.inlined().stream().flatMap(each -> visible(each).stream())
                            : Stream.of(field))
                    .toList();
            VISIBLE.put(type, fields);
        }
        return fields;
    }

    /** What a record holds at each of its {@link #visible} keys, in order, leaving out nulls. */
    public static Map<String, Object> values(Object record) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Field field : of(record.getClass())) {
            Object value = field.get(record);
            if (value instanceof Sections sections) {
                sections.all().forEach(section -> values.putAll(values(section)));
            } else if (value != null) {
                values.putAll(field.isInline() ? values(value) : Map.of(field.name(), value));
            }
        }
        return values;
    }

    /** One of its {@link #values}, without reading the rest. */
    static @Nullable Object value(Object record, String name) {
        for (Field field : of(record.getClass())) {
            if (!field.isInline() && field.name().equals(name)) {
                return field.get(record);
            }
        }
        return values(record).get(name);
    }

    /** Whether a type is written as keys of its own. */
    public static boolean isSection(Class<?> type) {
        return type.isRecord() && !type.isAnnotationPresent(Syntax.Is.class);
    }

    /** The records whose keys stand in place of an inline component. */
    List<? extends Class<?>> inlined() {
        return component.getType() == Sections.class
                ? Binder.create(key.sections()).sections()
                : List.of(component.getType());
    }

    /** An enum constant as users write it. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether it is a list, a map or a section, and so can be empty. */
    public boolean holdsOthers() {
        Class<?> type = component.getType();
        return type == List.class || type == Map.class || isSection(type);
    }

    public boolean isRequired() {
        return key.def().isEmpty() && !nullable() && !holdsOthers();
    }

    /** This component of a record. */
    public @Nullable Object get(Object record) {
        try {
            return component.getAccessor().invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
