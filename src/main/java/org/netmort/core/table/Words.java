package org.netmort.core.table;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Sex and yes or no, as English, French, Spanish and Portuguese questionnaires spell them. */
public final class Words {
    private static final Set<String> FEMALE = words(
            "f female females woman women girl sister",
            "femme femmes feminin feminine fille soeur s\u0153ur",
            "mujer mujeres femenino femenina hembra nina hermana",
            "mulher mulheres feminino feminina menina irma");
    private static final Set<String> MALE = words(
            "m male males man men boy brother",
            "h homme hommes masculin masculine garcon frere",
            "hombre hombres masculino masculina varon varones nino hermano",
            "homem homens menino irmao");
    private static final Set<String> YES =
            words("yes y true t 1 1.0", "oui o vrai", "si s verdadero", "sim verdadeiro");
    private static final Set<String> NO = words("no n false f 0 0.0", "non faux", "falso", "nao");

    /** Questionnaires often repeat the code in its label, as "1. Yes" or "Female (2)". */
    private static final Pattern CODE =
            Pattern.compile("^[(\\[]?\\d{1,2}[-.):=\\] ]+(?=[a-z])|(?<=[a-z]) ?\\(\\d{1,2}\\)$");

    private Words() {}

    private static String bare(String text) {
        String word = CellText.fold(text);
        return word.length() < 4 ? word : CODE.matcher(word).replaceFirst("");
    }

    private static Set<String> words(String... languages) {
        return Set.of(String.join(" ", languages).split(" ", -1));
    }

    /**
     * Empty for any other text. Numbers are not guessed: 1 is male in some surveys and female in others. M and H are
     * male here; {@link TableReader#sex} first checks that their column agrees.
     */
    public static Optional<SexWord> sex(String text) {
        String word = bare(text);
        if (FEMALE.contains(word)) return Optional.of(SexWord.FEMALE);
        return MALE.contains(word) ? Optional.of(SexWord.MALE) : Optional.empty();
    }

    /** Empty for any other text, such as the 2 that some surveys use for no. */
    public static Optional<Boolean> yesNo(String text) {
        String word = bare(text);
        if (YES.contains(word)) return Optional.of(true);
        return NO.contains(word) ? Optional.of(false) : Optional.empty();
    }
}
