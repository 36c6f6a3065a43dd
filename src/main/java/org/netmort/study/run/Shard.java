package org.netmort.study.run;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netmort.core.InputException;
import org.netmort.core.Lists;
import org.netmort.study.scenario.Condition;
import org.netmort.study.scenario.ScenarioFile;
import org.netmort.study.testbed.Simulator;

/** One of the pieces into which a run is cut, numbered from 1. */
public record Shard(int index, int count) {
    public static final int MOST = 10_000;
    public static final Shard WHOLE = new Shard(1, 1);

    public static Shard parse(String text) {
        Matcher matcher = Pattern.compile("(\\d{1,5})/(\\d{1,5})").matcher(text.strip());
        if (matcher.matches()) {
            Shard shard = new Shard(Integer.parseInt(matcher.group(1)), Integer.parseInt(matcher.group(2)));
            if (shard.index >= 1 && shard.index <= shard.count && shard.count <= MOST) {
                return shard;
            }
        }
        throw new InputException(
                "--shard " + text + ": write it as I/N, such as 2/8, with I from 1 to N and N at most 10,000.");
    }

    public String label() {
        return index + "/" + count;
    }

    /**
     * This shard's work, with the conditions of one population together. A population is split only when there are more shards
     * than populations, and then each shard builds just one. Likewise a condition's replicates are split last.
     */
    public List<ReplicateRange> parts(ScenarioFile file) {
        List<List<Condition>> populations = populations(file);
        if (count <= populations.size()) {
            return slice(populations).stream()
                    .flatMap(List::stream)
                    .map(ReplicateRange::all)
                    .toList();
        }
        Pick population = pick(populations.stream()
                .mapToLong(group -> group.stream().mapToLong(Shard::replicates).sum())
                .toArray());
        List<Condition> conditions = populations.get(population.item());
        Shard within = population.within();
        if (within.count <= conditions.size()) {
            return within.slice(conditions).stream().map(ReplicateRange::all).toList();
        }
        Pick condition =
                within.pick(conditions.stream().mapToLong(Shard::replicates).toArray());
        Condition own = conditions.get(condition.item());
        ReplicateRange part = new ReplicateRange(
                own,
                condition.within().start(replicates(own)) + 1,
                condition.within().end(replicates(own)));
        return part.count() == 0 ? List.of() : List.of(part);
    }

    /** The conditions, grouped by the population that they share. */
    static List<List<Condition>> populations(ScenarioFile file) {
        return List.copyOf(Lists.grouped(file.conditions(), each -> Simulator.populationKey(each.scenario()))
                .values());
    }

    /** The item that a shard works on, and its place among the shards that share the item. */
    private record Pick(int item, Shard within) {}

    /** Gives every item a shard, and each further shard to the item with the most work for each that it has. */
    private Pick pick(long[] work) {
        int[] shards = new int[work.length];
        Arrays.fill(shards, 1);
        for (int given = work.length; given < count; given++) {
            int busiest = 0;
            for (int i = 1; i < work.length; i++) {
                if (work[i] * shards[busiest] > work[busiest] * shards[i]) {
                    busiest = i;
                }
            }
            shards[busiest]++;
        }
        int item = 0;
        int place = index;
        while (place > shards[item]) {
            place -= shards[item++];
        }
        return new Pick(item, new Shard(place, shards[item]));
    }

    private <T> List<T> slice(List<T> items) {
        return items.subList(start(items.size()), end(items.size()));
    }

    private int start(int items) {
        return (int) ((long) items * (index - 1) / count);
    }

    private int end(int items) {
        return (int) ((long) items * index / count);
    }

    private static int replicates(Condition condition) {
        return condition.scenario().replicates();
    }
}
