package org.netmort.core;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Suggests what a misspelt name was meant to be. */
public final class Spelling {
    private static final int MOST_LISTED = 25;
    private static final int LONGEST_COMPARED = 80;

    private Spelling() {}

    /** "Did you mean 'x'?" when a choice is near, and otherwise the list of choices. */
    public static String suggest(String given, Collection<String> choices) {
        if (choices.isEmpty()) {
            return "There is none to choose from.";
        }
        String word =
                given.substring(0, Math.min(given.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
        String nearest = Collections.min(choices, Comparator.comparingInt(choice -> distance(word, choice)));
        if (distance(word, nearest) <= Math.max(2, word.length() / 3)) {
            return "Did you mean '" + nearest + "'?";
        }
        List<String> longer = choices.stream()
                .filter(choice -> List.of(choice.split("[_-]")).contains(word))
                .limit(MOST_LISTED)
                .toList();
        if (!longer.isEmpty()) {
            return "Did you mean '" + String.join("' or '", longer) + "'?";
        }
        String listed = choices.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
        return "The nearest is '" + nearest + "'. Choose from: " + listed
                + (choices.size() > MOST_LISTED ? ", ..." : ".");
    }

    private static int distance(String word, String choice) {
        return LevenshteinDistance.getDefaultInstance().apply(word, choice.toLowerCase(Locale.ROOT));
    }
}
