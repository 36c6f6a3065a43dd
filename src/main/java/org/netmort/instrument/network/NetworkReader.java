package org.netmort.instrument.network;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.Spelling;
import org.netmort.core.table.Column;
import org.netmort.survey.estimation.EstimatorDefinition;
import org.netmort.survey.files.AnswerReader;
import org.netmort.survey.files.Interviews;
import org.netmort.survey.files.Labels;
import org.netmort.survey.files.ListedPeople;
import org.netmort.survey.files.PersonColumns;
import org.netmort.survey.files.RoleTable;
import org.netmort.survey.files.SurveyContext;
import org.netmort.survey.files.TableFile;

/** Reads a survey's networks, and hands each reported death to the one it belongs to. */
final class NetworkReader {
    private record Death(List<NetworkColumns> networks, int sex, int age, int day) {}

    private static final int FEWEST_SERIAL = 5;

    private final SurveyContext context;
    private final Interviews interviews;
    private final NetworkSource keys;
    private final Map<String, NetworkColumns> networks = new LinkedHashMap<>();
    private final Map<NetworkColumns, ListedPeople> deaths = new HashMap<>();
    private final Set<List<?>> tables = new HashSet<>();
    private final Set<NetworkColumns> covered = new HashSet<>();

    NetworkReader(SurveyContext context, Interviews interviews, NetworkSource keys) {
        this.context = context;
        this.interviews = interviews;
        this.keys = keys;
    }

    List<NetworkReports> read() {
        readAnswers();
        for (int i = 0; i < keys.deaths().size(); i++) {
            readDeaths(
                    SurveyContext.item("deaths", i, keys.deaths()),
                    keys.deaths().get(i));
        }
        return networks.values().stream().map(this::reports).toList();
    }

    private NetworkReports reports(NetworkColumns network) {
        if (!covered.contains(network)) {
            throw context.fault(
                    "deaths",
                    "no table lists the deaths reported for " + network.name + ", and that is not a rate of zero."
                            + " Name one; if no death was reported, it needs only a header.");
        }
        return network.with(deaths.getOrDefault(network, new ListedPeople()));
    }

    private void readAnswers() {
        Map<String, String> counted = interviews.file.networkSizes();
        Map<String, NetworkKeys> named = new LinkedHashMap<>(keys.networks());
        if (keys.network() != null) {
            named.putIfAbsent(keys.network(), NetworkKeys.PLAIN);
        }
        counted.keySet().forEach(name -> named.putIfAbsent(name, NetworkKeys.PLAIN));
        if (named.isEmpty()
                && (keys.knownPopulations() != null || !keys.deaths().isEmpty())) {
            named.put("network", NetworkKeys.PLAIN);
        }
        if (!counted.keySet().containsAll(interviews.file.underFiveSizes().keySet())) {
            throw context.fault(
                    "respondents.under_five_sizes",
                    "each network here must also be under network_sizes. Add its count of all ages there.");
        }
        boolean only = named.size() == 1 || named.values().stream().allMatch(network -> network.arm() != null);
        if (!only && interviews.file.columns().deaths() != null) {
            throw context.fault(
                    "respondents.columns.deaths",
                    "there are several networks. Name each one's count under 'networks', as {kin: {deaths: n_kin}}.");
        }
        boolean allCounted = counted.keySet().containsAll(named.keySet());
        named.forEach((name, network) -> {
            KnownFile known = network.knownPopulations();
            if (known == null && (allCounted || !counted.containsKey(name))) {
                known = keys.knownPopulations();
            }
            if (known == null && !counted.containsKey(name)) {
                throw context.fault(
                        "known_populations",
                        "nothing gives the size of " + Labels.quoted(name)
                                + ". Name a table of known populations here, or a count of its members under 'respondents.network_sizes'.");
            }
            if (networks.put(
                            Labels.fold(name),
                            new NetworkColumns(context, interviews, name, network, known, keys.topCode(), only))
                    != null) {
                throw context.fault("networks", Labels.quoted(name) + " is named in two spellings. Keep one.");
            }
        });
    }

    private void readDeaths(String key, DeathFile file) {
        DeathFile.Columns names = file.columns();
        NetworkColumns own = file.network() == null ? null : networks.get(Labels.fold(file.network()));
        if (file.network() != null && own == null) {
            throw context.fault(key + ".network", unknownNetwork(file.network()));
        }
        Collection<NetworkColumns> fed = own == null ? networks.values() : List.of(own);
        covered.addAll(fed);
        boolean byCell = fed.stream().anyMatch(NetworkColumns::hasKnownPopulations)
                && context.wants(EstimatorDefinition::needsCells);
        if (byCell && !interviews.columns.hasSexAndAge()) {
            String other = context.estimators().stream()
                    .filter(each -> each.answers() == NetworkReports.class && !each.needsCells())
                    .findFirst()
                    .orElseThrow()
                    .label();
            throw context.fault(
                    "respondents.columns",
                    "rates by age and sex need the respondents' sex and age. Name both columns, or set 'estimators: ["
                            + other + "]'.");
        }
        TableFile table = file.table().within(interviews.file.table());
        try (RoleTable sheet = new RoleTable(context, key, table, names, List.of("_parent_index"))) {
            boolean byAge = fed.stream().anyMatch(NetworkColumns::hasUnderFives);
            Set<String> required = byCell ? Set.of("sex", "age") : byAge ? Set.of("age") : Set.of();
            PersonColumns slots = new PersonColumns(sheet, DeathFile.Columns.class, required);
            if (!slots.isNumbered() && sheet.table.name().equals(interviews.fileName())) {
                throw context.fault(
                        key,
                        "this is the respondents' own table. Name the file or sheet of the deaths, or their numbered columns, as 'columns: {sex: sex_#, age: age_#}'.");
            }
            if (!tables.add(List.of(
                    sheet.table.name(),
                    file.columns(),
                    table.keep(),
                    fed.stream().toList()))) {
                throw context.fault(
                        key, sheet.table.name() + " is listed twice, so its deaths would count twice. Keep one.");
            }
            readRows(key, sheet, slots, own);
        }
    }

    private void readRows(String key, RoleTable sheet, PersonColumns slots, @Nullable NetworkColumns own) {
        Collection<NetworkColumns> fed = own == null ? networks.values() : List.of(own);
        List<Column> link = interviews.link(sheet, "respondent");
        List<Integer> bounds = context.ageBounds(interviews.file);
        List<String> ids = new ArrayList<>();
        interviews.eachRow(sheet, link, row -> {
            ids.add(sheet.table.text(link.get(0)));
            if (interviews.isDropped(row) && fed.stream().noneMatch(network -> network.asked[row])) return;
            for (PersonColumns.Slot slot : slots.filled()) {
                AnswerReader answers = sheet.answers;
                sheet.attempt(
                                "deaths",
                                () -> new Death(
                                        networksOf(sheet, own == null ? slot.get("network") : null, fed, row),
                                        answers.sex(slot.get("sex")),
                                        answers.age(slot.get("age"), bounds),
                                        answers.day(slot.get("date"))))
                        .ifPresent(death -> death.networks()
                                .forEach(network -> deaths.computeIfAbsent(network, each -> new ListedPeople())
                                        .add(row, death.sex(), death.age(), death.day())));
            }
        });
        boolean serial = sheet.mapped("respondent").isEmpty()
                && !slots.isNumbered()
                && link.size() == 1
                && Labels.fold(link.get(0).name()).equals("id")
                && IntStream.range(0, ids.size()).allMatch(i -> ids.get(i).equals(Integer.toString(i + 1)));
        if (serial && ids.size() >= FEWEST_SERIAL) {
            throw context.fault(
                    key + ".columns.respondent",
                    "the column 'id' of " + sheet.table.name()
                            + " runs 1, 2, 3 and so on, so it seems to number the deaths. Name the column that holds each one's respondent.");
        }
    }

    private List<NetworkColumns> networksOf(
            RoleTable sheet, @Nullable Column column, Collection<NetworkColumns> fed, int row) {
        Collection<NetworkColumns> candidates = column == null ? fed : named(sheet, column);
        List<NetworkColumns> asked =
                candidates.stream().filter(network -> network.asked[row]).toList();
        if (asked.isEmpty() && !candidates.isEmpty()) {
            sheet.flag(
                    "a network that was not asked about",
                    column,
                    "this death's respondent is not in the arm that was asked about it. Correct the arm or the death.");
        }
        if (asked.size() > 1 && column == null) {
            throw sheet.fault(
                    "this death could belong to several networks. Name the column that says which, under 'deaths.columns.network'.");
        }
        return asked;
    }

    /** One network, or the several of a select-multiple question. */
    private List<NetworkColumns> named(RoleTable sheet, Column column) {
        String text = sheet.table.label(column).orElse(sheet.table.text(column));
        String rest = " " + Labels.fold(text.replaceAll("[,;|+]", " ")) + " ";
        List<NetworkColumns> named = new ArrayList<>();
        // The longest first, so that "close kin" is not taken for "kin".
        for (String name : networks.keySet().stream()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList()) {
            String word = " " + Labels.fold(name.replaceAll("[,;|+]", " ")) + " ";
            if (rest.contains(word)) named.add(networks.get(name));
            rest = rest.replace(word, " ");
        }
        if (!named.isEmpty() && rest.isBlank()) return named;
        sheet.flag("a network that is not the survey's", column, unknownNetwork(text));
        return List.of();
    }

    private String unknownNetwork(String name) {
        return Labels.quoted(name) + " is not one of the survey's networks. "
                + Spelling.suggest(
                        name,
                        networks.values().stream().map(network -> network.name).toList());
    }
}
