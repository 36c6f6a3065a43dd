package org.netmort.instrument.sibling;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.netmort.core.table.Column;
import org.netmort.survey.files.Codes;
import org.netmort.survey.files.Labels;
import org.netmort.survey.files.RoleTable;

/** The codes of a DHS recode, as numbers and as the labels that R and Stata write in their place. */
final class DhsCodes {
    private static final List<String> UNKNOWN_ANSWER = join(spelled("8", "don't know", "dk"), spelled("9", "missing"));
    private static final List<String> UNKNOWN_MONTH = join(
            spelled("9997", "inconsistent"), join(spelled("9998", "don't know", "dk"), spelled("9999", "missing")));

    private static final Pattern UNKNOWN_TIMING = Pattern.compile("[89]|9[789]|.*(know|missing|inconsistent).*|dk");
    private static final Pattern UNRELATED =
            Pattern.compile("[01]|.*(not related|unrelated|never pregnant|not pregnant).*");
    private static final Pattern RELATED = Pattern.compile(
            "[2-6]|(?!.*\\b(not|no|more)\\b).*(while pregnant|(during|since|after) (the )?(delivery|childbirth)).*");

    private DhsCodes() {}

    /** By mm9: 2 to 6 run from a death in pregnancy to one two months after the delivery. */
    static Optional<Boolean> pregnancyRelated(RoleTable sheet, Column mm9) {
        if (sheet.table.isMissing(mm9)) {
            return Optional.empty();
        }
        String code = sheet.table.text(mm9);
        for (String text : List.of(Labels.key(sheet.table.label(mm9).orElse(code)), Labels.key(code))) {
            if (UNKNOWN_TIMING.matcher(text).matches()) return Optional.empty();
            if (UNRELATED.matcher(text).matches()) return Optional.of(false);
            if (RELATED.matcher(text).matches()) return Optional.of(true);
        }
        sheet.flag(
                "an unknown code for the time of a death",
                mm9,
                Labels.quoted(code) + " is none of DHS's answers. Give 0 or 1 for a death apart from pregnancy, 2 to 6"
                        + " for one related to it, or 98.");
        return Optional.empty();
    }

    /** DHS's codes, where the analysis declares no others. */
    static Codes beneath(Codes own) {
        Map<String, List<String>> unknown = new LinkedHashMap<>(own.dontKnowIn());
        Map.of(
                        "mm1",
                        UNKNOWN_ANSWER,
                        "mm2",
                        UNKNOWN_ANSWER,
                        "mm4",
                        UNKNOWN_MONTH,
                        "mm8",
                        UNKNOWN_MONTH,
                        "b3",
                        UNKNOWN_MONTH)
                .forEach((variable, codes) -> DhsNames.spellings(variable)
                        .forEach(column -> unknown.putIfAbsent(column, join(codes, own.dontKnow()))));
        return new Codes(
                or(own.female(), spelled("2", "female")),
                or(own.male(), spelled("1", "male")),
                or(own.yes(), spelled("1", "alive", "still alive", "living", "vivant", "vivo")),
                or(own.no(), spelled("0", "dead", "died", "d\u00e9c\u00e9d\u00e9", "muerto", "morto")),
                own.dontKnow(),
                unknown);
    }

    /** A code, its labels, and the two together as haven and Stata's numlabel join them. */
    static List<String> spelled(String code, String... labels) {
        return Stream.concat(
                        Stream.of(code),
                        Stream.of(labels)
                                .flatMap(label -> Stream.of(label, "[" + code + "] " + label, code + ". " + label)))
                .toList();
    }

    static List<String> or(List<String> own, List<String> usual) {
        return own.isEmpty() ? usual : own;
    }

    private static List<String> join(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
