package org.netmort.core.config;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.Faults;
import org.netmort.core.InputException;
import org.netmort.core.Spelling;

/**
 * Turns nodes into records. A record's constructor may refuse its values with a key relative to the record. A binder that
 * is used again, from one thread, skips the keys that have not changed, which in a sweep is most of them.
 */
public final class Binder {
    private static final Map<Class<?>, Constructor<?>> CONSTRUCTORS = new ConcurrentHashMap<>();
    /** By their text. Parsing a default costs more than all else in binding it. */
    private static final Map<String, Node> DEFAULTS = new ConcurrentHashMap<>();

    private final IdentityHashMap<Field, Bound> latest = new IdentityHashMap<>();

    /** A key's sound value, with its node if it was written, and the folder that a default path starts from. */
    private record Bound(
            @Nullable Node node, Path folder, @Nullable Object value) {}

    <T> T bind(Node node, Class<T> type) {
        return type.cast(section(node, type, ""));
    }

    private Object section(Node node, Class<?> type, String path) {
        List<Field> fields = Field.visible(type);
        List<String> names = fields.stream().map(Field::name).toList();
        if (!(node instanceof Node.Mapping mapping)) {
            Field meant = fields.stream()
                    .filter(field -> field.key().shorthand())
                    .findFirst()
                    .orElseThrow(() -> InputException.atKey(
                            path,
                            "this needs keys of its own, not '" + node.inline()
                                    + "'. Write it as {key: value}, with any of: " + String.join(", ", names) + "."));
            return construct(new Node.Mapping(Map.of(meant.name(), node), node.origin()), type, path, new Faults());
        }
        Faults faults = new Faults();
        mapping.entries().forEach((name, value) -> {
            if (names.contains(name)) {
                return;
            }
            String problem = "unknown key '" + join(path, name) + "'. "
                    + below(type, name, path)
                            .findFirst()
                            .map(key -> "Did you mean '" + key + "'?")
                            .orElseGet(() -> Spelling.suggest(name, names));
            faults.add(InputException.atKey(join(path, name), problem)
                    .placed(value.origin().place() + ": " + problem));
        });
        return construct(mapping, type, path, faults);
    }

    /** Where a key stands in the sections under a record, for one that was written too high up. */
    private static Stream<String> below(Class<?> type, String name, String path) {
        List<Field> fields = Field.visible(type);
        if (fields.stream().anyMatch(field -> field.name().equals(name))) {
            return Stream.of(join(path, name));
        }
        return fields.stream()
                .filter(field ->
                        field.holdsOthers() && field.component().getType().isRecord())
                .flatMap(field -> below(field.component().getType(), name, join(path, field.name())));
    }

    private Object construct(Node.Mapping mapping, Class<?> type, String path, Faults faults) {
        List<Field> fields = Field.of(type);
        @Nullable Object[] values = new Object[fields.size()];
        for (int i = 0; i < values.length; i++) {
            Field field = fields.get(i);
            values[i] = faults.<Object>attempt(
                            () -> field.isInline() ? inline(mapping, field, path) : component(mapping, field, path))
                    .orElse(null);
        }
        faults.throwIfAny();
        try {
            return CONSTRUCTORS.computeIfAbsent(type, Binder::constructor).newInstance(values);
        } catch (InvocationTargetException e) {
            if (!(e.getCause() instanceof InputException fault)) {
                throw new IllegalStateException(e);
            }
            for (InputException each : fault.faults()) {
                faults.add(join(path, Objects.requireNonNullElse(each.key(), "")), each.problem());
            }
            throw faults.asOne();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Constructor<?> constructor(Class<?> type) {
        try {
            Constructor<?> constructor = type.getDeclaredConstructor(Field.of(type).stream()
                    .map(field -> field.component().getType())
                    .toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return constructor;
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
    }

    private Object inline(Node.Mapping mapping, Field field, String path) {
        Faults faults = new Faults();
        List<Record> sections = field.inlined().stream()
                .flatMap(type -> faults.attempt(() -> (Record) construct(mapping, type, path, new Faults())).stream())
                .toList();
        faults.throwIfAny();
        return field.component().getType() == Sections.class ? new Sections(sections) : sections.get(0);
    }

    /** Makes a class that an annotation names. */
    static <T> T create(Class<T> type) {
        try {
            Constructor<T> constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private @Nullable Object component(Node.Mapping parent, Field field, String above) {
        Node node = parent.entries().get(field.name());
        Path folder = parent.origin().folder();
        Bound last = latest.get(field);
        // The very node: equal mappings may list their keys in another order.
        if (last == null || last.node != node || !last.folder.equals(folder)) {
            last = new Bound(node, folder, read(parent, field, join(above, field.name())));
            latest.put(field, last);
        }
        return last.value;
    }

    private @Nullable Object read(Node.Mapping parent, Field field, String path) {
        Node node = parent.entries().get(field.name());
        Class<?> type = field.component().getType();
        boolean holdsOthers = field.holdsOthers();
        if (node instanceof Node.Scalar scalar && scalar.isNull()) {
            if (field.nullable()) {
                return null;
            }
            if (!holdsOthers) {
                throw InputException.atKey(path, "this has no value. Give one, or remove the key.");
            }
            node = null;
        }
        if (node != null) {
            return value(node, field.type(), field.key(), path);
        }
        Node.Origin origin = parent.origin();
        if (!field.key().def().isEmpty()) {
            Node usual = DEFAULTS.computeIfAbsent(field.key().def(), text -> YamlParser.parse(text, line -> origin));
            return value(usual.at(origin), field.type(), field.key(), path);
        }
        if (field.nullable()) {
            return null;
        }
        if (type == List.class) {
            return List.of();
        }
        if (holdsOthers) {
            return value(new Node.Mapping(Map.of(), origin), field.type(), field.key(), path);
        }
        throw InputException.atKey(
                path, "this key is missing. Add it: " + field.key().doc());
    }

    private Object value(Node node, Type type, Key key, String path) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            return generic.getRawType() == List.class
                    ? list(node, arguments[0], key, path)
                    : map(node, arguments[1], key, path);
        }
        Class<?> plain = (Class<?>) type;
        if (plain == Node.class) {
            return node;
        }
        return Field.isSection(plain)
                ? section(node, plain, path)
                : Syntax.of(plain)
                        .map(syntax -> syntax.read(node, key, path))
                        .orElseGet(() -> Scalars.read(node, plain, key, path));
    }

    private List<Object> list(Node node, Type item, Key key, String path) {
        if (!(node instanceof Node.Sequence sequence)) {
            return List.of(value(node, item, key, path));
        }
        Faults faults = new Faults();
        List<Object> values = IntStream.range(0, sequence.items().size())
                .mapToObj(i -> faults.attempt(() -> value(sequence.items().get(i), item, key, path + "." + (i + 1))))
                .flatMap(Optional::stream)
                .toList();
        faults.throwIfAny();
        return values;
    }

    private Map<String, Object> map(Node node, Type item, Key key, String path) {
        if (!(node instanceof Node.Mapping mapping)) {
            throw InputException.atKey(
                    path, "this needs names with values, not '" + node.inline() + "'. Write it as {name: value}.");
        }
        Map<String, Object> values = new LinkedHashMap<>();
        Faults faults = new Faults();
        mapping.entries()
                .forEach((name, entry) ->
                        faults.check(() -> values.put(name, value(entry, item, key, join(path, name)))));
        faults.throwIfAny();
        return Collections.unmodifiableMap(values);
    }

    private static String join(String path, String name) {
        return path.isEmpty() || name.isEmpty() ? path + name : path + "." + name;
    }
}
