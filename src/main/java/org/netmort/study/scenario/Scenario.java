package org.netmort.study.scenario;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.config.Key;
import org.netmort.core.config.Node;
import org.netmort.demography.Cells;
import org.netmort.demography.RowKey;
import org.netmort.instrument.Instrument;
import org.netmort.instrument.SimulationSpec;
import org.netmort.sampling.SurveySpec;
import org.netmort.sampling.WeightingSpec;
import org.netmort.study.Catalogue;
import org.netmort.survey.AnswerSet;
import org.netmort.survey.Methods;
import org.netmort.survey.estimation.EstimatorDefinition;
import org.netmort.world.Mechanisms;
import org.netmort.world.Period;
import org.netmort.world.Violations;
import org.netmort.world.network.KnownSpec;
import org.netmort.world.network.NetworkSpec;
import org.netmort.world.population.FrameSpec;
import org.netmort.world.population.PopulationSpec;

/** One condition of a simulation study: a world, the ways in which it breaks the methods, and a survey of it. */
public record Scenario(
        @Key(doc = "The version of this file's format.", def = "1")
        int format,

        @Key(doc = "Names the run and its folder. Default: the file's name.") @Nullable
        String name,

        @Key(doc = "What the scenario asks, for its report.") @Nullable
        String description,

        @Key(
                doc =
                        "Named sets of keys, laid beneath the file's own; a later one overrules an earlier. 'netmort scenarios' lists them.")
        List<String> profile,

        @Key(doc = "The survey that 'netmort twin' fitted this scenario to.") @Nullable
        String twinOf,

        @Key(doc = "Fixes every random draw.", def = "1") long seed,

        @Key(doc = "Surveys drawn in each condition.", def = "1000", min = 1, max = 10_000_000)
        int replicates,

        @Key(
                doc = "Repeats every condition in this many populations, to show how results vary between them.",
                def = "1",
                min = 1,
                max = 1000)
        int populations,

        @Key(doc = "The people, living and dead.") PopulationSpec population,
        @Key(doc = "The time that the questions cover.") Period period,
        @Key(doc = "Who can be interviewed.") FrameSpec frame,

        @Key(doc = "The groups of known size that measure a network's degree.")
        KnownSpec knownPopulations,

        @Key(doc = "The networks that respondents are asked about, by name.", def = "{meal: {model: mixing}}")
        Map<String, NetworkSpec> networks,

        @Key(doc = "Dials, each of which sets one factor of the bias identity.")
        Violations violations,

        @Key(doc = "Things that happen in the field; their factors emerge and are measured.")
        Mechanisms mechanisms,

        @Key(doc = "How the population is sampled.", name = "survey")
        SurveySection surveys,

        @Key(doc = "The weightings to compare.", def = "[design]")
        List<WeightingSpec> weighting,

        @Key(doc = "", inline = true) Methods methods,

        @Key(doc = "The crude death rate, per 10,000 person-days, that marks an emergency.", def = "1", positive = true)
        double emergencyThreshold,

        @Key(doc = "Crude death rates found by a real study; the report maps the conditions that could give them all.")
        List<Observation> observed,

        @Key(doc = "What 'netmort plan' aims at, and the designs that it may choose from.") @Nullable
        PlanSpec plan,

        @Key(
                doc =
                        "Dotted keys and the values that each takes. Conditions are the full grid, the last key changing fastest.")
        Map<String, List<Node>> sweep,

        @Key(doc = "Ranges that results must fall in; a miss gives exit status 1.")
        List<Expectation> expect) {

    public Scenario {
        if (format != 1) {
            throw InputException.atKey(
                    "format",
                    "this netmort reads format 1, not " + format + ". Use a newer netmort, or write 'format: 1'.");
        }
        Consistency.check(
                new SimulationSpec(
                        seed,
                        population,
                        period,
                        frame,
                        knownPopulations,
                        networks,
                        violations,
                        mechanisms,
                        surveys.main(),
                        surveys.instruments()),
                weighting);
    }

    /** All that people, ties and answers depend on. */
    public SimulationSpec simulation() {
        return new SimulationSpec(
                seed,
                population,
                period,
                frame,
                knownPopulations,
                networks,
                violations,
                mechanisms,
                surveys.main(),
                surveys.instruments());
    }

    /** The main survey. */
    public SurveySpec survey() {
        return surveys.main();
    }

    /** Those that are asked, in the catalogue's order. */
    public List<Instrument> instruments() {
        return Catalogue.INSTRUMENTS.stream()
                .filter(instrument -> instrument.isAsked(simulation()))
                .toList();
    }

    /** The instrument whose answers a row rests on. A plugin's row is told by its network alone. */
    public Instrument instrumentOf(RowKey row) {
        String network = row.network().split(Pattern.quote(RowKey.PLUS) + "|" + RowKey.MINUS, -1)[0];
        Class<? extends AnswerSet> type = Catalogue.estimator(row).answers();
        ToIntFunction<Instrument> fit = instrument -> instrument.blankForm(simulation()).stream()
                .mapToInt(form -> (form.name().equals(network) ? 2 : 0) + (type.isInstance(form) ? 1 : 0))
                .max()
                .orElse(0);
        return Collections.max(instruments(), Comparator.comparingInt(fit));
    }

    /** The instrument of an estimator's second sample, if it needs one and that is asked. */
    public Optional<Instrument> secondInstrumentOf(EstimatorDefinition estimator) {
        return estimator
                .secondSample()
                .flatMap(type -> instruments().stream()
                        .filter(instrument -> instrument.files().answers().equals(type))
                        .findFirst());
    }

    /** The cells within which the dials act. They hold everybody, and no key of the analysis changes them. */
    public Cells worldCells() {
        return violations.cells();
    }

    /** Whether anything is left to the main survey. */
    public boolean hasMainSurvey() {
        return instruments().stream().anyMatch(instrument -> instrument.inMainSurvey(simulation()));
    }
}
