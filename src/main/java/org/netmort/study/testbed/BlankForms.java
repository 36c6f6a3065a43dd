package org.netmort.study.testbed;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.netmort.demography.ByCell;
import org.netmort.demography.Eligibility;
import org.netmort.instrument.household.HouseholdRosters;
import org.netmort.instrument.network.KnownCounts;
import org.netmort.instrument.network.NetworkReports;
import org.netmort.instrument.network.NetworkSizes;
import org.netmort.instrument.network.ReportedDeaths;
import org.netmort.instrument.sibling.SiblingHistories;
import org.netmort.study.scenario.Scenario;
import org.netmort.survey.AnswerSet;
import org.netmort.survey.Background;
import org.netmort.survey.Dataset;
import org.netmort.survey.Design;
import org.netmort.survey.KnownPopulation;
import org.netmort.survey.Respondents;
import org.netmort.survey.Survey;
import org.netmort.survey.Variable;

/** A scenario's surveys with no respondents, which is enough to tell which estimators they can feed. */
final class BlankForms {
    private BlankForms() {}

    static List<Dataset> of(Scenario scenario) {
        int[] none = {};
        int[] start = {0};
        ReportedDeaths deaths = new ReportedDeaths(start, none, new byte[0], none, none);
        KnownCounts known = new KnownCounts(
                List.of(new KnownPopulation("", 1)), new short[0], KnownCounts.NO_TOP_CODE, ByCell.of(1));
        List<NetworkReports> networks = new ArrayList<>();
        List<SiblingHistories> siblings = new ArrayList<>();
        scenario.networks().forEach((name, spec) -> {
            if (spec.model().hasTies()) {
                networks.add(new NetworkReports(name, deaths, known, null, null));
            } else if (spec.model().isCounted()) {
                networks.add(new NetworkReports(name, deaths, null, new NetworkSizes(new double[0], null), null));
            } else {
                siblings.add(new SiblingHistories(
                        name, 1, Eligibility.DHS_WOMEN, none, none, start, new byte[0], none, none));
            }
        });
        HouseholdRosters rosters = scenario.hasRosters()
                ? new HouseholdRosters("household", start, new byte[0], none, new byte[0], none, none, none)
                : null;
        Respondents nobody = new Respondents(new byte[0], none, none, new Variable("area", List.of(), none), List.of());
        return List.of(Surveys.plain(
                World.MAIN,
                new Survey(
                        Design.everyoneOnce(0),
                        nobody,
                        new Background(1, 1, Map.of(), 1, 0),
                        Stream.of(networks.stream(), siblings.stream(), Stream.ofNullable(rosters))
                                .<AnswerSet>flatMap(sets -> sets)
                                .toList())));
    }
}
