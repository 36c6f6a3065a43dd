package org.netmort.cli.serve;

import static j2html.TagCreator.details;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.input;
import static j2html.TagCreator.label;
import static j2html.TagCreator.option;
import static j2html.TagCreator.select;
import static j2html.TagCreator.small;
import static j2html.TagCreator.summary;
import static j2html.TagCreator.text;

import j2html.tags.DomContent;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmort.core.Numbers;
import org.netmort.core.config.Field;
import org.netmort.core.config.Key;
import org.netmort.core.config.Node;
import org.netmort.core.config.Settings;
import org.netmort.core.page.Prose;

/** A draft's controls, made from the keys' declarations. Each sets one dotted key. */
final class KeyForm {
    private final Gate gate;
    private final Draft draft;
    private final KeyTree keys;
    final Settings written;
    /** With what profiles and sweeps put in. */
    private final Settings effective;

    private int count;

    KeyForm(Gate gate, Draft draft, Settings written, Settings effective) {
        this.gate = gate;
        this.draft = draft;
        keys = draft.errand().keys();
        this.written = keys.spelled(written);
        this.effective = keys.spelled(effective);
    }

    /** What was typed in a key's box, as YAML: text needs no quotes there, and a list no brackets. */
    static String asYaml(KeyTree keys, String key, String typed) {
        Type type = keys.find(key).map(KeyTree.Slot::type).orElse(Node.class);
        String value = typed.strip();
        if (value.isEmpty()) {
            return "";
        }
        if (isText(type)) {
            return YamlText.word(value);
        }
        return KeyTree.isList(type) && !value.startsWith("[") ? "[" + value + "]" : value;
    }

    private static boolean isText(Type type) {
        return type == String.class || type == Path.class;
    }

    /** What a key's box shows. */
    private static String shown(Optional<Node> node, Type type) {
        if (node.isEmpty()) {
            return "";
        }
        if (node.get() instanceof Node.Scalar scalar) {
            return scalar.isNull() ? "" : isText(type) ? scalar.text() : YamlText.flow(scalar);
        }
        String flow = YamlText.flow(node.get());
        return KeyTree.isList(type) && flow.matches("\\[[^\\[].*]") ? flow.substring(1, flow.length() - 1) : flow;
    }

    String value(String key) {
        return shown(written.find(key), slot(key).type());
    }

    private KeyTree.Slot slot(String key) {
        return keys.find(key).orElseThrow();
    }

    static String words(String name) {
        return Prose.capital(name.replace('_', ' ').replace(".", ": "));
    }

    private String usual(String key) {
        KeyTree.Slot slot = slot(key);
        String set = shown(effective.find(key), slot.type());
        return set.isEmpty() && slot.type().equals(slot.field().type())
                ? slot.field().key().def().replaceAll("^\\[(.*)]$", "$1")
                : set;
    }

    /** A box, or a menu where the declaration lists the choices. */
    DomContent field(String key, String title) {
        return field(key, title, slot(key).field().key().doc());
    }

    /** With help in place of the declaration's, for a key that stands apart from its neighbours. */
    DomContent field(String key, String title, String help) {
        Type type = slot(key).type();
        List<String> choices = type == boolean.class || type == Boolean.class
                ? List.of("true", "false")
                : type instanceof Class<?> plain && plain.isEnum()
                        ? Arrays.stream(plain.getEnumConstants())
                                .map(each -> Field.word((Enum<?>) each))
                                .toList()
                        : List.of();
        if (!choices.isEmpty()) {
            return menu(
                    key, title, usual(key).isEmpty() ? "not given" : "usual: " + usual(key), choices, choice -> choice);
        }
        String id = "key-" + ++count;
        return row(
                key,
                id,
                title,
                help,
                box(id, value(key), type == LocalDate.class && usual(key).isEmpty() ? "YYYY-MM-DD" : usual(key)));
    }

    /** The choices are as they would be typed. What is written stays among them. */
    DomContent menu(String key, String title, String blank, List<String> choices, UnaryOperator<String> shown) {
        String id = "key-" + ++count;
        String now = value(key);
        var menu = select(option(blank).withValue("")).withId(id).attr("aria-describedby", id + "-help");
        Stream.concat(choices.stream(), Stream.of(now))
                .filter(choice -> !choice.isEmpty())
                .distinct()
                .forEach(choice ->
                        menu.with(option(shown.apply(choice)).withValue(choice).withCondSelected(choice.equals(now))));
        return row(key, id, title, slot(key).field().key().doc(), menu);
    }

    /** A slider beside a box, for a key that holds one number. Moving a swept key leaves it that one value. */
    DomContent dial(String key, String title) {
        if (keys.find(key).isEmpty()) {
            return text("");
        }
        Optional<Node> swept = written.find("sweep")
                .flatMap(sweep -> Optional.ofNullable(
                        sweep instanceof Node.Mapping axes ? axes.entries().get(key) : null));
        Key declared = slot(key).field().key();
        String now = swept.isPresent() || value(key).isEmpty() ? usual(key) : value(key);
        String id = "key-" + ++count;
        String help = declared.doc()
                + swept.filter(values -> values instanceof Node.Sequence list
                                && list.items().size() > 1)
                        .map(values -> " The full run compares " + YamlText.flow(values) + ", unless you move this.")
                        .orElse("");
        DomContent box = box(id, now, "");
        return row(
                swept.isPresent() ? "sweep." + key : key,
                id,
                title,
                help,
                now.matches("-?\\d{1,9}(\\.\\d{1,9})?")
                        ? div(slider(key, title, Double.parseDouble(now)), box).withClass("dial")
                        : box);
    }

    private DomContent slider(String key, String title, double value) {
        Key declared = slot(key).field().key();
        boolean whole = List.of(int.class, Integer.class, long.class, Long.class)
                .contains(slot(key).type());
        // A key's limits are often far wider than anyone would drag.
        double reach = value < 2 && !whole ? 2 : Math.pow(10, Math.floor(Math.log10(Math.max(value, 1))) + 1);
        double most = Math.min(declared.max(), reach);
        double step = whole ? Math.max(1, reach / 1000) : reach / 200;
        double least =
                Math.ceil(Math.max(declared.min(), Double.isFinite(declared.min()) ? -reach : 0) / step - 1e-9) * step;
        return input().withType("range")
                .attr("min", Numbers.given(least))
                .attr("max", Numbers.full(most))
                .attr("step", Numbers.full(step))
                .withValue(Numbers.full(value))
                .attr("aria-label", title);
    }

    private static DomContent box(String id, String value, String usual) {
        return input().withType("text")
                .withId(id)
                .withValue(value)
                .withPlaceholder(usual)
                .attr("autocomplete", "off")
                .attr("spellcheck", "false")
                .attr("aria-describedby", id + "-help");
    }

    private DomContent row(String key, String id, String title, String help, DomContent control) {
        return div(label(title).withFor(id), control, small(help).withId(id + "-help"), PageFrame.faultSlot())
                .withClass("field")
                .withData("key", key)
                .withData("send", gate.url("/set", "draft", draft.id(), "key", key));
    }

    /** Every declared key, in folded sections. */
    DomContent everything() {
        return details(summary("All settings"), under("", keys.root())).withId("all");
    }

    private DomContent under(String prefix, Type section) {
        List<DomContent> boxes = new ArrayList<>();
        List<DomContent> folds = new ArrayList<>();
        for (Field field : KeyTree.fields(section)) {
            String key = prefix + field.name();
            Type item = KeyTree.item(field.type());
            if (KeyTree.fields(item).isEmpty()) {
                boxes.add(field(key, words(field.name())));
            } else if (item.equals(field.type())) {
                folds.add(fold(field, under(key + ".", item)));
            } else {
                folds.add(fold(
                        field,
                        each(
                                field(key, "All of them, as YAML"),
                                each(
                                        items(key),
                                        name -> details(summary(name), under(key + "." + name + ".", item))))));
            }
        }
        DomContent loose = each(boxes.stream());
        return each(prefix.isEmpty() ? details(summary("General"), loose) : loose, each(folds.stream()));
    }

    private static DomContent fold(Field field, DomContent content) {
        return details(
                summary(text(words(field.name()) + " "), small(field.key().doc())), content);
    }

    /** The numbers or the names of what is written under a list or a map. */
    List<String> items(String key) {
        Node node = written.find(key).orElse(null);
        if (node instanceof Node.Sequence list && KeyTree.isList(slot(key).type())) {
            return IntStream.rangeClosed(1, list.items().size())
                    .mapToObj(Integer::toString)
                    .toList();
        }
        return node instanceof Node.Mapping named
                ? named.entries().keySet().stream()
                        .filter(name -> !name.contains("."))
                        .toList()
                : List.of();
    }
}
