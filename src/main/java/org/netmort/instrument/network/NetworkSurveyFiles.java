package org.netmort.instrument.network;

import java.util.List;
import java.util.stream.IntStream;
import org.netmort.core.config.KeyValues;
import org.netmort.survey.AnswerSet;
import org.netmort.survey.Arm;
import org.netmort.survey.KnownPopulation;
import org.netmort.survey.files.AnswerSource;
import org.netmort.survey.files.InstrumentFiles;
import org.netmort.survey.files.OutputTable;
import org.netmort.survey.files.ScenarioDraft;
import org.netmort.survey.files.SurveyOutput;
import org.netmort.survey.statistics.Measurements;

/** Networks in an analysis: the respondents' columns about each, its known populations, and its deaths. */
public final class NetworkSurveyFiles implements InstrumentFiles {
    private final int mostGroups;

    /** A scenario may have {@code mostGroups} known populations. */
    NetworkSurveyFiles(int mostGroups) {
        this.mostGroups = mostGroups;
    }

    @Override
    public Class<NetworkReports> answers() {
        return NetworkReports.class;
    }

    @Override
    public List<Class<? extends AnswerSource>> sources() {
        return List.of(NetworkSource.class);
    }

    @Override
    public void draft(ScenarioDraft draft) {
        new NetworkDraft(draft, mostGroups).fill();
    }

    @Override
    public void measure(AnswerSet answers, Measurements out) {
        new NetworkMeasures((NetworkReports) answers, out).add();
    }

    @Override
    public String exampleViolation() {
        return "violations.true_positive_rate=0.8";
    }

    @Override
    public KeyValues write(SurveyOutput out) {
        KeyValues networks = new KeyValues();
        KeyValues sizes = new KeyValues();
        KeyValues underFives = new KeyValues();
        List<NetworkReports> all = NetworkReports.in(out.survey);
        for (NetworkReports network : all) {
            networks.and(network.name(), network(out, network));
            NetworkSizes counted = network.sizes();
            if (counted != null) {
                sizes.and(network.name(), counts(out, "size_", network, counted.all()));
            }
            if (counted != null && counted.underFive() != null) {
                underFives.and(network.name(), counts(out, "under_five_", network, counted.underFive()));
            }
        }
        out.respondentKeys.and("network_sizes", sizes).and("under_five_sizes", underFives);
        return KeyValues.of("networks", networks)
                .and("deaths", all.stream().map(network -> deaths(out, network)).toList());
    }

    private static KeyValues network(SurveyOutput out, NetworkReports network) {
        String name = network.name();
        KeyValues keys = KeyValues.of("deaths", "deaths_" + name);
        Arm arm = network.arm();
        if (arm != null) {
            out.respondents.text("asked_" + name, row -> OutputTable.yesNo(arm.asked()[row]));
            keys.and("arm", new NetworkKeys.ArmKeys("asked_" + name, "yes", arm.share()));
        }
        out.respondents.text(
                "deaths_" + name,
                row -> network.asked(row) ? OutputTable.count(network.deaths().reported()[row]) : "");
        KnownCounts known = network.known();
        if (known == null) {
            return keys;
        }
        List<KnownPopulation> groups = known.groups();
        IntStream.range(0, groups.size())
                .forEach(g -> out.respondents.text(
                        name + "_" + groups.get(g).name(),
                        row -> network.asked(row) ? OutputTable.count(known.counts()[row * groups.size() + g]) : ""));
        OutputTable table = new OutputTable(groups.size())
                .text("name", g -> groups.get(g).name())
                .number("size", g -> groups.get(g).size());
        KeyValues file = KeyValues.of("file", out.save("known", network, table))
                .and("size_factor", known.sizeFactor().is(1) ? null : known.sizeFactor());
        return keys.and("prefix", name + "_")
                .and("known_populations", file)
                .and("top_code", known.topCode() == KnownCounts.NO_TOP_CODE ? null : known.topCode());
    }

    private static String counts(SurveyOutput out, String kind, NetworkReports network, double[] values) {
        out.respondents.number(kind + network.name(), row -> network.asked(row) ? values[row] : Double.NaN);
        return kind + network.name();
    }

    private static KeyValues deaths(SurveyOutput out, NetworkReports network) {
        ReportedDeaths deaths = network.deaths();
        int[] owner = OutputTable.owners(deaths.start());
        int[] asked = IntStream.range(0, owner.length)
                .filter(i -> network.asked(owner[i]))
                .toArray();
        OutputTable table = new OutputTable(asked)
                .number("respondent", i -> owner[i] + 1)
                .text("sex", i -> OutputTable.sex(deaths.sex()[i]))
                .text("age", i -> OutputTable.count(deaths.age()[i]))
                .optional("date", i -> OutputTable.date(deaths.day()[i]));
        return KeyValues.of("file", out.save("deaths", network, table)).and("network", network.name());
    }
}
