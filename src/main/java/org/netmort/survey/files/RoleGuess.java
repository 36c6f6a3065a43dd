package org.netmort.survey.files;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.netmort.core.table.Column;
import org.netmort.core.table.TableReader;

/** Which names settle a role that the analysis does not map, and which only hint at it. */
final class RoleGuess {
    private static final Pattern DESIGN_GROUP =
            Pattern.compile(".*\\b(design|sampl\\w*|sondage|muestr\\w*|amostr\\w*)\\b.*");
    private static final Pattern NOT_PEOPLE_ASKED_ABOUT = Pattern.compile(
            ".*\\b(livestock|animals?|animaux|cattle|betail|ganado|gado|crops?|enumerator|interviewer|supervisor|enqueteur|encuestador|entrevistador)\\b.*");
    private static final Pattern NOT_THE_RESPONDENT = Pattern.compile(
            ".*\\b(child|children|baby|head|spouse|deceased|dead|died|deaths?|enfants?|chef|deces|defunt|ninos?|jefe|fallecidos?|criancas?|chefe|falecidos?)\\b.*");
    private static final Pattern BODY = Pattern.compile(
            "\\b(height|muac|bmi|o?edema|taille(?! (du |de )?(men|hh))|talla|altura|anthro\\w*|kg|kilo\\w*)\\b");
    private static final double LIGHTEST = 1.5;
    private static final double HEAVIEST = 250;

    private static final String DATE = "(date|day|jour|fecha|data)";
    private static final String DIED =
            "(died|dead|death|deceased|deces|decede|mort|muerte|murio|fallecid[oa]|obito|morreu)";
    /** Words that stand in names for the roles whose absence changes a result. */
    private static final Map<String, Pattern> HINTS = Map.ofEntries(
                    Map.entry("weight", "\\w*(weight|poids|ponder|wgt)\\w*|[a-z]{0,2}wt|h?v005|pesos?|expansion"),
                    Map.entry("stratum", "strat(a|e|es|um)|estratos?"),
                    Map.entry("cluster", "clust\\w*|psu|upm|grappe|conglomerado|ea|h?v001|hh1|village"),
                    Map.entry(
                            "interview_date",
                            "today|start ?time|completed time|doi|"
                                    + both(DATE, "(interview|survey|enquete|entretien|entrevista)")),
                    Map.entry("sex", "sex[eo]?|gender|genre|genero"),
                    Map.entry("age", "age|edad|idade"),
                    Map.entry(
                            "deaths",
                            both("(n|nb|num|number|count|total)", "(deaths?|died|dead|deces|muertes|obitos)")),
                    Map.entry("date", "dod|" + both(DATE, DIED)),
                    Map.entry("alive", "alive|living|surviv\\w*|vivant|vivo"),
                    Map.entry("born", "born|births?|newborn|naissance|nacio|nacid[oa]|nasceu"),
                    Map.entry("joined", "join\\w*|arriv\\w*|rejoint|llego|chegou|moved in"),
                    Map.entry("left", "left|leave|depart\\w*|parti|quitte|salio|saiu|moved out"),
                    Map.entry(
                            "birth_date",
                            "dob|birthdate|" + both(DATE, "(birth|born|naissance|nacimiento|nascimento)")),
                    Map.entry("join_date", both(DATE, "(join\\w*|arriv\\w*|llegada|chegada)")),
                    Map.entry("end_date", "dod|" + both(DATE, "(left|leav\\w*|depart\\w*|" + DIED + ")")))
            .entrySet()
            .stream()
            .collect(Collectors.toUnmodifiableMap(
                    Map.Entry::getKey, hint -> Pattern.compile("\\b(" + hint.getValue() + ")\\b")));

    private RoleGuess() {}

    private static String both(String one, String other) {
        return one + " (\\w+ )?" + other + "|" + other + " " + one;
    }

    static boolean hintsAt(String role, String column) {
        Pattern hint = HINTS.get(role);
        return hint != null
                && hint.matcher(Labels.words(Labels.lastPart(column))).find();
    }

    /**
     * The column with the role's name, unless its group or its company shows that it may mean something else.
     *
     * @param again opens the table anew
     */
    static Optional<Column> of(String role, TableReader table, boolean respondents, Supplier<TableReader> again) {
        for (String name : List.of(role, role.replace('_', ' '))) {
            List<Column> fitting = table.matches(name).stream()
                    .filter(column -> fitsGroup(role, column, name, respondents))
                    .toList();
            if (fitting.size() > 1) return table.find(name);
            if (fitting.size() == 1) {
                return Optional.of(fitting.get(0))
                        .filter(column -> !role.equals("weight") || !mayBeKilograms(table, column, again));
            }
        }
        return Optional.empty();
    }

    private static boolean fitsGroup(String role, Column column, String name, boolean respondents) {
        String whole = Labels.words(column.name());
        String group = whole.substring(
                0, Math.max(0, whole.length() - Labels.words(name).length()));
        if (group.isEmpty()) return true;
        if (role.equals("weight")) return DESIGN_GROUP.matcher(group).matches();
        boolean own = respondents && List.of("sex", "age", "birth_month").contains(role);
        return !NOT_PEOPLE_ASKED_ABOUT.matcher(group).matches()
                && !(own && NOT_THE_RESPONDENT.matcher(group).matches());
    }

    /** A weight that was asked on the form, or stands beside a height, and that a body could have in every row. */
    private static boolean mayBeKilograms(TableReader table, Column weight, Supplier<TableReader> again) {
        boolean asked = FieldExports.submission(table)
                        .filter(last -> last.index() > weight.index())
                        .isPresent()
                && Labels.lastPart(weight.name()).equals(weight.name());
        if (!asked
                && !BODY.matcher(Labels.words(table.labels(weight).variable())).find()
                && table.header().stream()
                        .noneMatch(name -> BODY.matcher(Labels.words(name)).find())) {
            return false;
        }
        int bodies = 0;
        int others = 0;
        try (TableReader rows = again.get()) {
            while (rows.next()) {
                if (rows.isMissing(weight)) continue;
                String text = rows.text(weight).replace(',', '.');
                double value = text.matches("\\d+(\\.\\d{0,2})?") ? Double.parseDouble(text) : 0;
                if (value >= LIGHTEST && value <= HEAVIEST) bodies++;
                else others++;
            }
        }
        return others <= bodies / 10;
    }
}
