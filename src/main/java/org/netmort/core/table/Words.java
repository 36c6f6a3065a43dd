package org.netmort.core.table;

import java.util.Optional;
import java.util.Set;

/** SexWord and yes or no, as English and French questionnaires spell them. */
public final class Words {
    private static final Set<String> FEMALE = Set.of(
            "f", "female", "females", "woman", "women", "girl", "femme", "femmes", "feminin", "feminine", "fille");
    private static final Set<String> MALE = Set.of(
            "m", "male", "males", "man", "men", "boy", "h", "homme", "hommes", "masculin", "masculine", "garcon");
    private static final Set<String> YES = Set.of("yes", "y", "true", "t", "1", "1.0", "oui", "o", "vrai");
    private static final Set<String> NO = Set.of("no", "n", "false", "f", "0", "0.0", "non", "faux");

    private Words() {}

    /** Empty for any other text. Numbers are not guessed: 1 is male in some surveys and female in others. */
    public static Optional<SexWord> sex(String text) {
        String word = CellText.fold(text);
        if (FEMALE.contains(word)) return Optional.of(SexWord.FEMALE);
        return MALE.contains(word) ? Optional.of(SexWord.MALE) : Optional.empty();
    }

    /** Empty for any other text, such as the 2 that some surveys use for no. */
    public static Optional<Boolean> yesNo(String text) {
        String word = CellText.fold(text);
        if (YES.contains(word)) return Optional.of(true);
        return NO.contains(word) ? Optional.of(false) : Optional.empty();
    }
}
