package org.netmort.study.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.netmort.core.InputException;
import org.netmort.core.Lists;
import org.netmort.core.Spelling;
import org.netmort.core.config.Binder;
import org.netmort.core.config.Defaults;
import org.netmort.core.config.Field;
import org.netmort.core.config.Key;
import org.netmort.core.config.Node;
import org.netmort.core.config.Settings;
import org.netmort.core.config.Shorthands;
import org.netmort.core.page.Prose;
import org.netmort.sampling.Selection;

/**
 * What a scenario's profiles add to its own keys. A key that is written wins, and then a later profile's.
 *
 * @param set the dotted keys that they gave a value
 * @param leftOut those that have nothing to act on in this scenario
 * @param noisy whether a profile of noise has anything to act on
 */
public record Profiled(Map<String, Node> set, List<String> leftOut, boolean noisy) {
    private static final String KEY = "profile";

    private record Names(@Key(doc = "") List<String> profile) {}

    /** Keys are dropped until the rest are accepted, so the rules that refuse a user's idle key decide what applies. */
    static Profiled of(Settings written, Binder binder) {
        Map<String, Node> set = new LinkedHashMap<>();
        List<String> leftOut = new ArrayList<>();
        List<String> noise = new ArrayList<>();
        for (String name : names(written)) {
            Profile profile = profile(name, written);
            profile.keys().forEach((key, value) -> {
                List<String> places = places(key, written);
                if (places.isEmpty()) {
                    leftOut.add(key);
                }
                noise.addAll(profile.kind() == Profile.Kind.NOISE ? places : List.of());
                Node.Origin origin =
                        new Node.Origin("profile " + name, value.origin().folder());
                places.stream()
                        .filter(place -> !isWritten(place, written))
                        .forEach(place -> set.put(place, value.at(origin)));
            });
        }
        while (!set.isEmpty()) {
            List<String> idle = Lists.where(set.keySet(), idleIn(lay(set, written), binder));
            if (idle.isEmpty()) {
                break;
            }
            leftOut.addAll(idle);
            idle.forEach(set::remove);
        }
        return new Profiled(set, leftOut.stream().distinct().toList(), !leftOut.containsAll(noise));
    }

    /** What was set and what was not, for the user. */
    public String account(List<String> names) {
        return (names.size() == 1 ? "The profile " : "The profiles ") + Prose.list(names) + " set "
                + Prose.count(set.size(), "key") + "."
                + (leftOut.isEmpty()
                        ? ""
                        : " Left out, as they do not apply here: " + String.join(", ", leftOut) + ".");
    }

    /** The written settings, with the profiles' keys among them. */
    static Settings lay(Map<String, Node> keys, Settings written) {
        Settings all = written;
        for (var key : keys.entrySet()) {
            all = Shorthands.above(key.getKey(), all, Scenario.class).with(key.getKey(), key.getValue());
        }
        return all;
    }

    private static List<String> names(Settings written) {
        return written.find(KEY)
                .map(node -> new Settings(new Node.Mapping(Map.of(KEY, node), node.origin())).bind(Names.class).profile)
                .orElse(List.of());
    }

    private static Profile profile(String name, Settings written) {
        Profile profile = Profile.bundled().get(name);
        if (profile == null) {
            throw written.locate(InputException.atKey(
                    KEY,
                    "there is no profile '" + name + "'. "
                            + Spelling.suggest(
                                    name, List.copyOf(Profile.bundled().keySet()))));
        }
        return profile;
    }

    /** A profile adds no network and no survey. Questions with no survey of their own ride on the main one. */
    private static List<String> places(String key, Settings written) {
        String[] steps = key.split("\\.", -1);
        if (key.startsWith("networks.*.")) {
            Set<String> networks = written.find("networks")
                    .map(node ->
                            node instanceof Node.Mapping own ? own.entries().keySet() : null)
                    .orElseGet(() -> Defaults.of(Scenario.class).networks().keySet());
            return Lists.mapped(networks, network -> key.replace("*", network));
        }
        if (!steps[0].equals("survey")
                || steps.length < 3
                || written.find("survey." + steps[1])
                        .filter(node -> !isNull(node))
                        .isPresent()) {
            return List.of(key);
        }
        boolean shared = Field.visible(Selection.class).stream()
                .anyMatch(field -> field.name().equals(steps[2]));
        return shared ? List.of("survey." + steps[2]) : List.of();
    }

    /** A value above the key that is no section also counts: it is the whole of that setting, or a fault to report. */
    private static boolean isWritten(String key, Settings written) {
        Settings full = Shorthands.above(key, written, Scenario.class);
        for (int dot = key.indexOf('.'); dot >= 0; dot = key.indexOf('.', dot + 1)) {
            // An empty section at the top is only a heading; lower down, null turns a mechanism off.
            boolean top = dot == key.indexOf('.');
            if (full.find(key.substring(0, dot))
                    .filter(node -> !(node instanceof Node.Mapping) && !(top && isNull(node)))
                    .isPresent()) {
                return true;
            }
        }
        return full.find(key).isPresent();
    }

    private static boolean isNull(Node node) {
        return node instanceof Node.Scalar scalar && scalar.isNull();
    }

    private static Predicate<String> idleIn(Settings settings, Binder binder) {
        try {
            Scenario scenario = settings.bind(Scenario.class, binder);
            return key -> IdleKeys.isIdle(key, scenario);
        } catch (InputException e) {
            List<String> faulty = e.faults().stream()
                    .flatMap(fault -> Stream.ofNullable(fault.key()))
                    .toList();
            return key -> faulty.stream()
                    .anyMatch(fault -> (key + ".").startsWith(fault + ".") || fault.startsWith(key + "."));
        }
    }
}
