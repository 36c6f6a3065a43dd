package org.netmort.survey.files;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.netmort.core.table.Words;

/** What answers and value labels mean in English, French, Spanish and Portuguese, beyond the plainest words. */
final class AnswerWords {
    private static final Pattern UNKNOWN = Pattern.compile("(\\d+ )?("
            + String.join(
                    "|",
                    "dk|dnk|inconsistente?|incoherente?|unknown|not known|unsure|not sure|missing|refus(ed|al|es)( to answer)?|declined|no (answer|response)|prefer not to \\w+",
                    "(i )?(do(es)? ?no?t|can ?no?t) (know|remember|recall)|not (stated|reported|applicable)",
                    "nsp|(je )?ne (sai[st]|(se|me) (souvien[st]|rappelle)) (pas|plus)|inconnue?|refus|manquante?|(pas de|sans|non) reponse|non declaree?",
                    "ns|nr|nc|omitid[oa]|faltante|no (sabe|se|recuerda|responde|contesta)|desconocid[oa]|ignorad[oa]|sin (dato|respuesta|informacion)|se nego|rehusa",
                    "em falta|omiss[oa]|nao (sabe|sei|(se )?lembra|respondeu|informad[oa])|desconhecid[oa]|sem (resposta|informacao)|recus(a|ou)")
            + ")");
    private static final Pattern ALIVE = Pattern.compile("(still )?(alive|living)|(en vie|vivante?)|viv[oa]|vive");
    private static final Pattern DEAD = Pattern.compile(
            "dead|died|deceased|decedee?( e)?|morte?|muert[oa]|fallecid[oa]|murio|mort[oa]|falecid[oa]|morreu");
    private static final List<List<String>> NUMBER_NAMES = List.of(
                    "one two three four five six seven eight nine ten",
                    "un deux trois quatre cinq six sept huit neuf dix",
                    "uno dos tres cuatro cinco seis siete ocho nueve diez",
                    "um dois tres quatro cinco seis sete oito nove dez")
            .stream()
            .map(names -> List.of(names.split(" ", -1)))
            .toList();

    private AnswerWords() {}

    /** Also where several such answers share a label, as "Don't know / refused". */
    static boolean isUnknown(String text) {
        if (text.chars().noneMatch(Character::isLetter)) return false;
        for (String part : text.split("[/,;]| or ", -1)) {
            if (!UNKNOWN.matcher(Labels.words(part)).matches()) return false;
        }
        return true;
    }

    /** What a label answers to the question that a role asks: "dead" is yes under 'died', and no under 'alive'. */
    static Optional<Boolean> yesNo(String label, String role) {
        Optional<Boolean> plain = Words.yesNo(label);
        if (plain.isPresent()) return plain;
        String words = Labels.words(label).replaceFirst("^\\d+ ", "");
        if (role.equals("alive") || role.equals("died")) {
            if (ALIVE.matcher(words).matches()) return Optional.of(role.equals("alive"));
            if (DEAD.matcher(words).matches()) return Optional.of(role.equals("died"));
        }
        return Optional.empty();
    }

    /** Whether a value label agrees that its code is a number: it is none, or holds the number, or the code is 0. */
    static boolean namesNumber(String label, String code) {
        if (label.isEmpty()) return true;
        List<String> words = List.of(Labels.words(label).split("(?<=\\d)(?=\\p{L})| ", -1));
        boolean digits = label.chars().anyMatch(Character::isDigit);
        if (code.equals("0") && !digits) return true;
        // "98. Other" only repeats its code, and 1 for "1-4" is a group's.
        if (label.matches("\\d+ ?[.):=-] *\\S.*") && !label.matches("[\\d.]+")) return false;
        int number = code.matches("[1-9]|10") ? Integer.parseInt(code) : 0;
        return words.contains(code)
                || Labels.key(label).equals(code)
                || (number > 0 && NUMBER_NAMES.stream().anyMatch(names -> words.contains(names.get(number - 1))));
    }
}
