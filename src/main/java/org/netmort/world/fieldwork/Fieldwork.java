package org.netmort.world.fieldwork;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.rng.sampling.ArraySampler;
import org.netmort.core.compute.RandomDraws;
import org.netmort.core.compute.Seed;
import org.netmort.demography.Cells;
import org.netmort.world.Mechanisms;
import org.netmort.world.Violations;
import org.netmort.world.population.Frame;
import org.netmort.world.population.Population;

/** The interviews of everyone on a frame: when each happens, who conducts it, and what goes wrong in it. */
public final class Fieldwork {
    private final Population population;
    private final Frame frame;
    private final Cells cells;
    private final Violations dials;
    private final Mechanisms mechanisms;
    private final boolean atHubs;
    private final Seed days;
    private final int firstDay;
    private final double[] sizeEffect;
    private final double[] carelessness;

    /** At hubs everyone has a day of their own; otherwise a village is interviewed in one day. */
    public Fieldwork(
            Population population, Frame frame, Cells cells, Violations dials, Mechanisms mechanisms, boolean atHubs) {
        this.population = population;
        this.frame = frame;
        this.cells = cells;
        this.dials = dials;
        this.mechanisms = mechanisms;
        this.atHubs = atHubs;
        days = seed("interview-days");
        firstDay = population.period().firstInterviewDay();
        Mechanisms.Interviewers team = mechanisms.team();
        sizeEffect = team.sizeSd() == 0 ? new double[] {1} : sizeEffects(team);
        carelessness = ArraySampler.shuffle(
                seed("interviewers").stream(),
                IntStream.range(0, team.count())
                        .mapToDouble(i -> 2 * (i + 0.5) / team.count())
                        .toArray());
    }

    // Evenly spaced quantiles, scaled to a mean of 1 over the interviews, which the team shares unequally.
    private double[] sizeEffects(Mechanisms.Interviewers team) {
        NormalDistribution normal = new NormalDistribution(null, 0, 1);
        double[] effects = IntStream.range(0, team.count())
                .mapToDouble(i -> RandomDraws.multiplier(
                        normal.inverseCumulativeProbability((i + 0.5) / team.count()), team.sizeSd()))
                .toArray();
        ArraySampler.shuffle(seed("interviewer-sizes").stream(), effects);
        double mean = IntStream.range(0, frame.size())
                .mapToDouble(row -> effects[village(row) % effects.length])
                .average()
                .orElseThrow();
        return Arrays.stream(effects).map(effect -> effect / mean).toArray();
    }

    /** Whether every answer is right. */
    public boolean isPerfect() {
        return settings()
                .equals(new Fieldwork(population, frame, cells, Violations.none(), Mechanisms.none(), atHubs)
                        .settings());
    }

    /** All that the answers about one population's networks depend on. */
    public List<Object> settings() {
        return List.of(
                frame,
                dials.truePositiveRate(),
                dials.precision(),
                dials.reportingRatio(),
                dials.knownSizeRatio(),
                dials.probeReportingRate(),
                mechanisms,
                atHubs);
    }

    public Population population() {
        return population;
    }

    public Frame frame() {
        return frame;
    }

    public Cells cells() {
        return cells;
    }

    public Violations dials() {
        return dials;
    }

    public Mechanisms mechanisms() {
        return mechanisms;
    }

    public Seed seed(String stage) {
        return population.seed().at("reporting").at(stage);
    }

    /** The day of a row's interview, counted from the last. */
    public int day(int row) {
        if (firstDay == 0) return 0;
        return atHubs ? dayOf(days.at("hubs"), frame.persons()[row]) : villageDay(village(row));
    }

    /** Each row's, in days since 1970. */
    public int[] interviewDays() {
        int last = population.period().epochDay(0);
        int[] interviews = new int[frame.size()];
        for (int row = 0; row < interviews.length; row++) interviews[row] = last + day(row);
        return interviews;
    }

    public int villageDay(int village) {
        return dayOf(days, village);
    }

    private int dayOf(Seed seed, int index) {
        return firstDay + (int) (seed.uniform(index) * (1 - firstDay));
    }

    public int village(int row) {
        return population.people().village()[frame.persons()[row]];
    }

    /** What a row's interviewer multiplies network sizes by. */
    public double sizeEffect(int row) {
        return sizeEffect.length == 1 ? 1 : sizeEffect[village(row) % sizeEffect.length];
    }

    /** The deaths that a village's interviewer misses, relative to the team's mean. */
    double carelessness(int village) {
        return carelessness[village % carelessness.length];
    }
}
