package org.netmort.study.twin;

import static org.netmort.core.Lists.mapped;
import static org.netmort.core.Lists.where;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmort.demography.Cells;
import org.netmort.demography.RowKey;
import org.netmort.instrument.Instrument;
import org.netmort.sampling.SampleRequest;
import org.netmort.sampling.SurveySpec;
import org.netmort.study.Catalogue;
import org.netmort.study.estimate.StartingScenario;
import org.netmort.study.scenario.Scenario;
import org.netmort.survey.AnswerSet;
import org.netmort.survey.Dataset;
import org.netmort.survey.statistics.Measurements;
import org.netmort.survey.statistics.Statistic;

/** Which simulated answers stand for which real ones, so that both are measured by the same code under the same names. */
final class Pairing {
    private final Scenario scenario;
    private final Cells cells;
    private final List<Pair> pairs = new ArrayList<>();
    private final Map<String, String> simulatedNames = new HashMap<>();

    /** Where a set of answers lies among the surveys of a study. */
    private record Place(int dataset, int set) {
        AnswerSet in(List<Dataset> datasets) {
            return datasets.get(dataset).survey().answers().get(set);
        }
    }

    /** The sample is the name under which its design is measured, or empty if an earlier pair has that. */
    private record Pair(
            String name, String sample, Instrument instrument, DesignMeasures design, Place real, Place simulated) {}

    Pairing(List<Dataset> real, StartingScenario start, Scenario scenario, List<Dataset> simulated) {
        this.scenario = scenario;
        cells = scenario.methods().cells();
        Comparator<Place> mainFirst =
                Comparator.comparing(place -> !real.get(place.dataset).survey().equals(start.mainSurvey()));
        for (Place place : places(real).sorted(mainFirst).toList()) {
            AnswerSet answers = place.in(real);
            List<Place> alike = places(simulated)
                    .filter(other -> instrument(answers).files().answers().isInstance(other.in(simulated)))
                    .toList();
            Optional<Place> named = alike.stream()
                    .filter(other -> other.in(simulated).name().equals(start.name(answers.name())))
                    .findFirst();
            named.or(() -> alike.stream().findFirst())
                    .filter(other -> pairs.stream().noneMatch(pair -> pair.simulated.equals(other)))
                    .ifPresent(other -> {
                        boolean first = pairs.stream().noneMatch(pair -> pair.simulated.dataset == other.dataset);
                        String sample = simulated.get(other.dataset).name();
                        pairs.add(new Pair(
                                answers.name(),
                                first ? sample : "",
                                instrument(answers),
                                design(instrument(answers), real.get(place.dataset)),
                                place,
                                other));
                        simulatedNames.put(answers.name(), other.in(simulated).name());
                    });
        }
    }

    private static Stream<Place> places(List<Dataset> datasets) {
        return IntStream.range(0, datasets.size())
                .boxed()
                .flatMap(d -> IntStream.range(
                                0, datasets.get(d).survey().answers().size())
                        .mapToObj(set -> new Place(d, set)));
    }

    private static Instrument instrument(AnswerSet answers) {
        return where(Catalogue.INSTRUMENTS, each -> each.files().answers().isInstance(answers))
                .get(0);
    }

    /** The row of simulated estimates that stands for a real one. */
    RowKey simulated(RowKey real) {
        return real.withNetwork(Stream.of(real.network().split(Pattern.quote(RowKey.PLUS), -1))
                .map(name -> simulatedNames.getOrDefault(name, name))
                .collect(Collectors.joining(RowKey.PLUS)));
    }

    List<Statistic> ofReal(List<Dataset> datasets) {
        return measure(datasets, Pair::real);
    }

    List<Statistic> ofSimulated(List<Dataset> datasets) {
        return measure(datasets, Pair::simulated);
    }

    private List<Statistic> measure(List<Dataset> datasets, Function<Pair, Place> side) {
        List<Statistic> all = new ArrayList<>();
        for (Pair pair : pairs) {
            Place place = side.apply(pair);
            Dataset dataset = datasets.get(place.dataset);
            if (!pair.sample.isEmpty()) {
                all.addAll(mapped(pair.design.of(dataset), each -> each.of(pair.sample)));
            }
            Measurements out = new Measurements(dataset.survey(), cells);
            pair.instrument.files().measure(place.in(datasets), out);
            all.addAll(mapped(out.statistics(), each -> each.of(pair.name)));
        }
        return all;
    }

    private DesignMeasures design(Instrument instrument, Dataset real) {
        Optional<SampleRequest> own = instrument.ownSample(scenario.simulation());
        SurveySpec main = scenario.survey();
        // A sample of an instrument's own is drawn in two stages, and everybody in it answers.
        Predicate<String> hasKey = own.isPresent()
                ? key -> key.endsWith("_cv")
                : key -> key.equals("response_rate") ? !main.sampling().standsAtHubs() : main.uses(key);
        return new DesignMeasures(
                real.survey(), cells, own.map(SampleRequest::section).orElse("survey"), hasKey);
    }
}
