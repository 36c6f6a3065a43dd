package org.netmort.study.estimate;

import java.lang.reflect.ParameterizedType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netmort.core.config.Field;
import org.netmort.core.config.KeyValues;
import org.netmort.core.config.YamlWriter;
import org.netmort.survey.files.AnswerSource;
import org.netmort.survey.files.BareFile;

/** A commented analysis for a table in no standard format. Its tables, roles and comments are those of the keys. */
public final class AnalysisDraft {
    public static final String FILE = SurveyWriter.ANALYSIS;

    private static final String RESPONDENTS = "respondents";
    private static final int MOST_COLUMNS = 60;

    /** A kind of table that an analysis can name, and how the file's columns might fill its roles. */
    private record Layout(Field field, List<Field> roles, Map<String, String> guesses, boolean standsAlone) {
        List<String> names() {
            return roles.stream().map(Field::name).toList();
        }

        boolean isSideBySide() {
            return guesses.values().stream().anyMatch(name -> name.contains("#"));
        }
    }

    private final BareFile table;
    private final ColumnGuesses columns;
    private final Layout respondents;
    private final List<Layout> others;
    private final Layout likeliest;

    public AnalysisDraft(BareFile table) {
        this.table = table;
        columns = new ColumnGuesses(table.header());
        respondents = layout(RESPONDENTS, false).orElseThrow();
        others = SurveyEntry.registered()
                .flatMap(source -> layout(source.key(), source instanceof AnswerSource.WithInterviews).stream())
                // A standard format has no roles of its own, and would have been recognised.
                .filter(layout -> !layout.names().equals(respondents.names()))
                .toList();
        likeliest = others.stream()
                .filter(layout -> evidence(layout) > 0)
                .max(Comparator.comparingLong(this::evidence))
                .orElse(respondents);
    }

    private static Optional<Field> field(Class<?> record, String key) {
        return Field.visible(record).stream()
                .filter(field -> field.name().equals(key))
                .findFirst();
    }

    private Optional<Layout> layout(String key, boolean standsAlone) {
        return field(SurveyEntry.class, key).flatMap(field -> {
            Class<?> file = (Class<?>)
                    (field.type() instanceof ParameterizedType list ? list.getActualTypeArguments()[0] : field.type());
            return field(file, "columns")
                    .map(section -> section.component().getType())
                    .filter(Class::isRecord)
                    .map(Field::visible)
                    .map(roles -> new Layout(
                            field,
                            roles,
                            columns.of(roles.stream().map(Field::name).toList(), !key.equals(RESPONDENTS)),
                            standsAlone));
        });
    }

    /** The columns that it explains and a table of respondents does not, and a name that mentions it. */
    private long evidence(Layout layout) {
        List<String> common = respondents.names();
        long own = layout.guesses.entrySet().stream()
                .filter(guess ->
                        !common.contains(guess.getKey()) && !respondents.guesses.containsValue(guess.getValue()))
                .count();
        String stem = layout.field.name().replaceFirst("s$", "");
        boolean named = Stream.concat(
                        Stream.of(String.valueOf(table.path().getFileName())),
                        layout.guesses.values().stream().filter(name -> name.contains("#")))
                .anyMatch(name -> name.toLowerCase(Locale.ROOT).contains(stem));
        return own + (named ? 2 : 0);
    }

    /** The keys of the tables that it most likely holds: two, where people stand side by side in a respondent's row. */
    public List<String> likeliestKeys() {
        String key = likeliest.field.name();
        return !likeliest.standsAlone && likeliest.isSideBySide() ? List.of(RESPONDENTS, key) : List.of(key);
    }

    /** The column guessed for each role, were this the table of a key. */
    public Map<String, String> guesses(String key) {
        return layout(key, false).map(Layout::guesses).orElse(Map.of());
    }

    /** The draft, for a file in the folder of results. */
    public String text(Path folder, String title) {
        String file = AnalysisFile.seenFrom(folder, table.path());
        YamlWriter yaml = new YamlWriter()
                .comment(
                        "A draft analysis of " + table.path().getFileName() + ", guessed from its columns' names.",
                        "Check each guess, and fill in the lines that apply, taking away their #.",
                        "Then 'netmort check' on this file says what is still missing.",
                        "The columns are: "
                                + table.header().stream().limit(MOST_COLUMNS).collect(Collectors.joining(", "))
                                + (table.header().size() > MOST_COLUMNS ? " and more" : ""))
                .add(KeyValues.of("format", 1).and("name", title));
        section(yaml, likeliest, file);
        if (likeliest.equals(respondents)) {
            yaml.comment("Fill in at least one table of what they reported.");
            others.stream().filter(other -> !other.standsAlone).forEach(other -> yaml.blank("", other.field));
        } else if (!likeliest.standsAlone && likeliest.isSideBySide()) {
            section(yaml, respondents, file);
        } else if (!likeliest.standsAlone) {
            yaml.comment("Fill this in.").blank("", respondents.field);
        }
        yaml.comment("Fill in those that apply. docs/analysis-keys.md lists every key.");
        Stream.of("recall_start", "recall_days", "known_populations", "frame_size", "codes")
                .flatMap(key -> field(SurveyEntry.class, key).stream())
                .forEach(field -> yaml.blank("", field));
        return yaml.toString();
    }

    private static void section(YamlWriter yaml, Layout layout, String file) {
        yaml.comment(layout.field.key().doc())
                .line("", layout.field.name(), "", "")
                .line("  ", "file", file, "")
                .line("  ", "columns", "", "");
        for (Field role : layout.roles) {
            String guess = layout.guesses.get(role.name());
            if (guess == null) {
                yaml.blank("    ", role);
            } else {
                yaml.line("    ", role.name(), guess, "A guess. " + role.key().doc());
            }
        }
    }

    /** What the user is to do with the draft. */
    public String advice(Path draft) {
        String guesses = likeliest.names().stream()
                .filter(likeliest.guesses::containsKey)
                .map(role -> role + ": " + likeliest.guesses.get(role))
                .collect(Collectors.joining(", "));
        List<String> unguessed = likeliest.names().stream()
                .filter(role -> !likeliest.guesses.containsKey(role))
                .toList();
        String key = likeliest.field.name();
        List<String> steps = new ArrayList<>();
        if (!guesses.isEmpty()) steps.add("check the guessed columns: {" + guesses + "}");
        if (!unguessed.isEmpty()) {
            steps.add("under '" + key + ".columns', fill in those of these that the table has: "
                    + String.join(", ", unguessed));
        }
        if (likeliest.equals(respondents)) {
            steps.add("fill in the file of what they reported, as 'deaths: deaths.csv' or 'siblings: siblings.csv'");
        } else if (!likeliest.standsAlone && !likeliest.isSideBySide()) {
            steps.add("fill in the file of the interviews, as 'respondents: interviews.csv'");
        }
        steps.add(
                "for a crude death rate, fill in the recall period, as 'recall_days: 90' or 'recall_start: 2024-01-01'");
        steps.add("if answers are numbers, fill in their meaning, as 'codes: {male: 1, female: 2, yes: 1, no: 2}'");
        return table.path().getFileName() + " is a table in no standard format, so nothing was estimated. " + draft
                + " is a draft of its analysis, which takes it for '" + key + "'. In the draft:\n- "
                + String.join("\n- ", steps) + "\nThen run: netmort estimate " + draft;
    }
}
