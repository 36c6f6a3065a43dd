package org.netmort.instrument.network;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.Numbers;
import org.netmort.core.table.Column;
import org.netmort.survey.Arm;
import org.netmort.survey.KnownPopulation;
import org.netmort.survey.estimation.EstimatorDefinition;
import org.netmort.survey.files.AnswerReader;
import org.netmort.survey.files.Interviews;
import org.netmort.survey.files.Labels;
import org.netmort.survey.files.ListedPeople;
import org.netmort.survey.files.RespondentFile;
import org.netmort.survey.files.RoleTable;
import org.netmort.survey.files.SurveyContext;

/** What the respondents' table says about one network: who was asked, its size, and how many deaths were reported. */
final class NetworkColumns {
    private static final double TOLERABLE_LOSS = 0.05;

    final String name;
    final boolean[] asked;
    private final int[] reported;
    private final SurveyContext context;
    private final Interviews interviews;
    private final NetworkKeys keys;
    private final String deathsColumn;
    private final @Nullable KnownCounts known;
    private final @Nullable NetworkSizes sizes;

    /** The count of deaths is the respondents' own column only where this is the {@code only} network that each is asked about. */
    NetworkColumns(
            SurveyContext context,
            Interviews interviews,
            String name,
            NetworkKeys keys,
            @Nullable KnownFile knownFile,
            @Nullable Integer topCode,
            boolean only) {
        this.context = context;
        this.interviews = interviews;
        this.name = name;
        this.keys = keys;
        int rows = interviews.size();
        asked = new boolean[rows];
        reported = new int[rows];
        RespondentFile file = interviews.file;
        try (RoleTable sheet = Interviews.open(context, "respondents", file)) {
            Column arm = named(sheet, keys.arm() == null ? null : keys.arm().column(), "networks." + name + ".arm");
            Column deaths = keys.deaths() == null && only
                    ? sheet.optional("deaths")
                    : named(sheet, keys.deaths(), "networks." + name + ".deaths");
            deathsColumn = deaths == null ? "" : deaths.name();
            Column all = named(sheet, file.networkSizes().get(name), "respondents.network_sizes");
            Column young = named(sheet, file.underFiveSizes().get(name), "respondents.under_five_sizes");
            sizes = all == null ? null : new NetworkSizes(new double[rows], young == null ? null : new double[rows]);
            Map<Column, KnownPopulation> groups = knownFile == null ? Map.of() : groups(sheet, knownFile);
            known = knownFile == null
                    ? null
                    : new KnownCounts(
                            List.copyOf(groups.values()),
                            new short[Math.multiplyExact(rows, groups.size())],
                            Objects.requireNonNullElse(
                                    keys.topCode(), Objects.requireNonNullElse(topCode, KnownCounts.NO_TOP_CODE)),
                            knownFile.sizeFactor());
            List<Column> answers = List.copyOf(groups.keySet());
            interviews.eachRow(
                    sheet,
                    interviews.columns.id,
                    row -> interviews.attempt(sheet, row, () -> {
                        asked[row] = arm == null || isInArm(sheet, arm, row);
                        reported[row] = asked[row] ? sheet.answers.count(deaths) : 0;
                        readKnown(sheet, row, answers);
                        readSizes(sheet, row, all, young);
                    }));
            refuseCodes(sheet, deaths, IntStream.of(reported).asDoubleStream().toArray());
            if (sizes != null) {
                refuseCodes(sheet, all, sizes.all());
                refuseCodes(sheet, young, sizes.underFive());
            }
        }
        if (askedCount() == 0) {
            throw context.fault(
                    "networks." + name + ".arm",
                    "no respondent is in this arm. Under 'value', give what its column holds for it.");
        }
    }

    /** A network can have 99 members, but hardly where no other has half as many. */
    private void refuseCodes(RoleTable sheet, @Nullable Column column, double @Nullable [] counts) {
        if (column == null || counts == null) return;
        double largest = DoubleStream.of(counts)
                .filter(count -> count >= 0 && !sheet.answers.mayBeCode(count))
                .max()
                .orElse(Double.POSITIVE_INFINITY);
        for (int row = 0; row < counts.length; row++) {
            if (counts[row] <= 2 * largest || !sheet.answers.mayBeCode(counts[row])) continue;
            interviews.flag(
                    row,
                    AnswerReader.LIKE_A_CODE,
                    "in " + Labels.quoted(column.name()) + ", " + sheet.answers.asCode(counts[row]));
        }
    }

    boolean hasKnownPopulations() {
        return known != null;
    }

    boolean hasUnderFives() {
        return sizes != null && sizes.underFive() != null;
    }

    private @Nullable Column named(RoleTable sheet, @Nullable String column, String key) {
        return column == null ? null : sheet.table.require(column, "Correct '" + context.prefix() + key + "'.");
    }

    private boolean isInArm(RoleTable sheet, Column arm, int row) {
        if (sheet.table.isMissing(arm)) {
            interviews.incomplete(row, "arm");
        }
        String value =
                Labels.key(Objects.requireNonNullElse(requireNonNull(keys.arm()).value(), name));
        return value.equals(Labels.key(sheet.table.text(arm)))
                || value.equals(Labels.fold(sheet.table.label(arm).orElse("")));
    }

    private void readKnown(RoleTable sheet, int row, List<Column> answers) {
        if (known == null) {
            return;
        }
        for (int g = 0; g < answers.size(); g++) {
            known.counts()[row * answers.size() + g] =
                    asked[row] ? (short) sheet.answers.count(answers.get(g)) : KnownCounts.SKIPPED;
        }
    }

    private void readSizes(RoleTable sheet, int row, @Nullable Column all, @Nullable Column young) {
        if (sizes == null) {
            return;
        }
        sizes.all()[row] = asked[row] ? sheet.answers.amount(all) : Double.NaN;
        double[] underFive = sizes.underFive();
        if (underFive != null) {
            underFive[row] = asked[row] ? sheet.answers.amount(young) : Double.NaN;
        }
    }

    /** The known populations, in the order of the respondents' columns. */
    private SortedMap<Column, KnownPopulation> groups(RoleTable respondents, KnownFile file) {
        SortedMap<Column, KnownPopulation> groups = new TreeMap<>(Comparator.comparingInt(Column::index));
        String key = keys.knownPopulations() == null ? "known_populations" : "networks." + name + ".known_populations";
        try (RoleTable sheet =
                new RoleTable(context, key, file.table().within(interviews.file.table()), file.columns(), List.of())) {
            Column names = sheet.required("name");
            Column size = sheet.required("size");
            while (sheet.next()) {
                String group = sheet.table.text(names);
                if (group.isEmpty()) {
                    throw sheet.table.fault(
                            names, "this group has no name. Give that of its column of answers, or remove the row.");
                }
                double people = sheet.table.number(size);
                if (!(people > 0)) {
                    throw sheet.table.fault(
                            size, "a known population needs a size above 0. Give one, or remove the row.");
                }
                Column column = respondents.table.require(
                        Objects.requireNonNullElse(keys.prefix(), "") + group,
                        "It should hold the answers about the known population at " + sheet.table.place() + ".");
                if (groups.put(column, new KnownPopulation(group, people)) != null) {
                    throw sheet.table.fault(names, Labels.quoted(group) + " is listed twice. Keep one row.");
                }
            }
            if (groups.isEmpty()) {
                throw new InputException(
                        sheet.table.name() + " lists no known population. Give each a row with its name and size.");
            }
        }
        return groups;
    }

    /** A death that fits no cell is left out, which lowers every rate by age. */
    private void warnOfUndescribed(ListedPeople deaths, int[] start) {
        if (known == null || !context.wants(EstimatorDefinition::needsCells)) {
            return;
        }
        int[] sex = deaths.column(1);
        int[] age = deaths.column(2);
        double placed = 0;
        for (int row = 0; row < reported.length; row++) {
            for (int d = start[row]; d < start[row + 1]; d++) {
                placed += sex[d] < 0 || age[d] < 0 ? 0 : (double) reported[row] / (start[row + 1] - start[row]);
            }
        }
        double lost = 1 - placed / IntStream.of(reported).asLongStream().sum();
        if (lost > TOLERABLE_LOSS) {
            context.warn(Numbers.percent(lost) + " of the deaths reported for " + name
                    + " lack an age or a sex. They are left out, so rates by age run low by about that much.");
        }
    }

    private long askedCount() {
        return IntStream.range(0, asked.length).filter(row -> asked[row]).count();
    }

    /** Joins these answers to the described deaths: rows of sex, age and day. */
    NetworkReports with(ListedPeople deaths) {
        int[] start = deaths.start(asked.length);
        for (int row = 0; row < asked.length; row++) {
            int described = start[row + 1] - start[row];
            if (reported[row] == AnswerReader.UNKNOWN) {
                if (described == 0 && !deathsColumn.isEmpty()) {
                    interviews.incomplete(row, "count of deaths in " + Labels.quoted(deathsColumn) + " (0 for none)");
                }
                reported[row] = described;
            } else if (reported[row] < described) {
                interviews.flag(
                        row,
                        "more deaths described than counted",
                        Labels.quoted(deathsColumn) + " counts " + reported[row] + " deaths, but " + described
                                + " are described. Correct the count, or remove the deaths entered twice.");
                reported[row] = described;
            } else if (reported[row] > 0 && deaths.size() == 0) {
                throw context.fault(
                        "deaths",
                        Labels.quoted(deathsColumn) + " counts deaths, but none is described for " + name
                                + ". Give the whole table under 'deaths'.");
            }
        }
        if (deaths.size() == 0) {
            context.warn(
                    "No death is listed for " + name + ". If some were reported, the table of deaths is incomplete.");
        }
        warnOfUndescribed(deaths, start);
        NetworkKeys.ArmKeys arm = keys.arm();
        return new NetworkReports(
                name,
                new ReportedDeaths(
                        start, reported, ListedPeople.bytes(deaths.column(1)), deaths.column(2), deaths.column(3)),
                known,
                sizes,
                arm == null
                        ? null
                        : new Arm(
                                asked, Objects.requireNonNullElse(arm.share(), (double) askedCount() / asked.length)));
    }
}
