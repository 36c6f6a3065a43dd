package org.netmort.instrument.visibility;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.Faults;
import org.netmort.core.InputException;
import org.netmort.core.Numbers;
import org.netmort.core.compute.RandomDraws;
import org.netmort.core.compute.Rows;
import org.netmort.core.compute.Seed;
import org.netmort.core.config.Key;
import org.netmort.demography.Days;
import org.netmort.demography.Sex;
import org.netmort.instrument.Instrument;
import org.netmort.instrument.OwnSurvey;
import org.netmort.instrument.SimulationCost;
import org.netmort.instrument.SimulationSpec;
import org.netmort.instrument.World;
import org.netmort.sampling.Sample;
import org.netmort.sampling.Sampler;
import org.netmort.survey.AnswerSet;
import org.netmort.survey.Design;
import org.netmort.survey.Respondents;
import org.netmort.survey.files.InstrumentFiles;
import org.netmort.world.network.NetworkSpec;
import org.netmort.world.population.ExpectedPopulation;

/** A sample of the period's deaths, whose relatives are asked about every network that has known populations. */
public final class VisibilityInstrument implements Instrument {
    private static final String KEY = "survey.visibility_sample";

    /** Its keys under {@code survey}. */
    record ScenarioKeys(
            @Key(doc = "Interviews with the bereaved, which measure how visible the dead are.") @Nullable
            VisibilitySample visibilitySample) {}

    private static VisibilitySample sample(SimulationSpec spec) {
        return Objects.requireNonNull(spec.keys(ScenarioKeys.class).visibilitySample());
    }

    @Override
    public InstrumentFiles files() {
        return new VisibilityFiles();
    }

    @Override
    public List<Class<? extends Record>> scenarioKeys() {
        return List.of(ScenarioKeys.class);
    }

    @Override
    public boolean isAsked(SimulationSpec spec) {
        return spec.keys(ScenarioKeys.class).visibilitySample() != null;
    }

    @Override
    public void check(SimulationSpec spec) {
        if (isAsked(spec) && !spec.has(NetworkSpec.Model::hasTies)) {
            throw InputException.atKey(
                    KEY,
                    "this asks about a mixing or graph network, and the scenario has none. Add one, or remove this key.");
        }
    }

    @Override
    public boolean givesCrudeRates(SimulationSpec spec) {
        return false;
    }

    @Override
    public String surveyName(SimulationSpec spec) {
        return "visibility-sample";
    }

    @Override
    public Optional<Integer> ownSize(SimulationSpec spec) {
        return Optional.ofNullable(sample(spec).deaths());
    }

    @Override
    public List<AnswerSet> ask(World world) {
        VisibilitySample sample = sample(world.spec);
        VisibilityQuestion question =
                new VisibilityQuestion(world.isPerfect() ? sample.faultless() : sample, world.main);
        return world.spec.networks(NetworkSpec.Model::hasTies).entrySet().stream()
                .<AnswerSet>map(
                        network -> question.ask(network.getKey(), world.tied(network.getKey(), network.getValue())))
                .toList();
    }

    @Override
    public List<AnswerSet> blankForm(SimulationSpec spec) {
        return spec.networks(NetworkSpec.Model::hasTies).keySet().stream()
                .<AnswerSet>map(name -> VisibilityReports.withRoomFor(name, 0))
                .toList();
    }

    @Override
    public OwnSurvey ownSurvey(World world, @Nullable Sampler main) {
        VisibilityQuestion question = new VisibilityQuestion(sample(world.spec), world.main);
        int[] deaths = question.deaths();
        BitSet found = new BitSet();
        IntStream.range(0, deaths.length).forEach(row -> found.set(row, question.canBeFound(deaths[row])));
        int wanted = ownSize(world.spec).orElse(Math.max(2, found.cardinality()));
        if (wanted > found.cardinality()) {
            throw tooFew(
                    wanted,
                    Numbers.count(found.cardinality()) + " deaths of those ages left an adult whom a team can reach");
        }
        Sampler sampler = new AmongFound(found, found.stream().toArray(), wanted);
        return new OwnSurvey(surveyName(world.spec), sampler, () -> undescribed(deaths.length), Double.NaN, true, null);
    }

    private static InputException tooFew(int wanted, String supply) {
        return InputException.atKey(
                KEY + ".deaths",
                "the sample needs " + Numbers.count(wanted) + ", and only " + supply
                        + ". Lower it, or raise population.size or period.months.");
    }

    /** Nothing is asked about the relatives themselves. */
    private static Respondents undescribed(int rows) {
        byte[] sex = new byte[rows];
        Arrays.fill(sex, Sex.UNKNOWN);
        return new Respondents(
                sex,
                IntStream.range(0, rows).map(row -> -1).toArray(),
                IntStream.range(0, rows).map(row -> Days.UNKNOWN).toArray(),
                null,
                List.of());
    }

    /** It costs next to nothing. A sample is refused here only if it is far beyond what chance could give. */
    @Override
    public List<SimulationCost> costs(SimulationSpec spec, ExpectedPopulation outlook, Faults faults) {
        double deaths = spec.period().years()
                * outlook.deaths((sex, age) -> sample(spec).ages().contains(age) ? 1 : 0);
        int wanted = ownSize(spec).orElse(0);
        if (spec.population().crises().isEmpty() && wanted > 1.5 * deaths + 5 * Math.sqrt(deaths)) {
            faults.add(tooFew(wanted, "about " + Numbers.count(deaths) + " people of those ages die in the period"));
        }
        return List.of();
    }

    /** A simple random sample of the rows that can be found. */
    private record AmongFound(BitSet found, int[] rows, int size) implements Sampler {
        @Override
        public Sample draw(Seed seed) {
            int[] drawn = Rows.pick(rows, RandomDraws.distinct(size, rows.length, seed.stream()));
            Arrays.sort(drawn);
            double[] weights = Arrays.stream(drawn).mapToDouble(this::weight).toArray();
            return new Sample(
                    drawn, new Design(weights, null, IntStream.range(0, size).toArray(), new int[size]));
        }

        @Override
        public double chance(int row) {
            return found.get(row) ? (double) size / rows.length : 0;
        }
    }
}
