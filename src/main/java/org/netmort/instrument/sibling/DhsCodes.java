package org.netmort.instrument.sibling;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.netmort.survey.files.Codes;

/** The codes of a DHS recode, as numbers and as the labels that R and Stata write in their place. */
final class DhsCodes {
    private static final List<String> UNKNOWN_ANSWER = join(spelled("8", "don't know", "dk"), spelled("9", "missing"));
    private static final List<String> UNKNOWN_MONTH = join(
            spelled("9997", "inconsistent"), join(spelled("9998", "don't know", "dk"), spelled("9999", "missing")));

    private DhsCodes() {}

    /** DHS's codes, where the analysis declares no others. */
    static Codes beneath(Codes own) {
        Map<String, List<String>> unknown = new LinkedHashMap<>(own.dontKnowIn());
        Map.of("mm1", UNKNOWN_ANSWER, "mm2", UNKNOWN_ANSWER, "mm4", UNKNOWN_MONTH, "mm8", UNKNOWN_MONTH)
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
