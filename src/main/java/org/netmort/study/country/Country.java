package org.netmort.study.country;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.netmort.core.InputException;

/** A country or area, with its three-letter code and its name as the UN writes them. */
public record Country(String code, String name) {
    private static final int MOST_SUGGESTED = 5;
    private static final int LONGEST_COMPARED = 80;

    /** The one with this code or name, whatever its case, accents and punctuation. */
    static Country find(String given, List<Country> all) {
        String asked = fold(given.substring(0, Math.min(given.length(), LONGEST_COMPARED)));
        List<Country> exact = all.stream()
                .filter(country -> country.spellings().anyMatch(asked::equals))
                .toList();
        if (exact.size() == 1) return exact.get(0);
        List<Country> near = all.stream()
                .filter(country -> country.distance(asked) <= Math.max(1, asked.length() / 3))
                .sorted(Comparator.comparingInt(country -> country.distance(asked)))
                .toList();
        List<Country> sharing = all.stream()
                .filter(country -> country.sharedLetters(asked) > 0)
                .sorted(Comparator.comparingInt(country -> -country.sharedLetters(asked)))
                .toList();
        String suggested = Stream.concat(sharing.stream().limit(MOST_SUGGESTED - 1), near.stream())
                .distinct()
                .limit(MOST_SUGGESTED)
                .map(Country::label)
                .collect(Collectors.joining(" or "));
        throw new InputException("the UN's files have no country '" + given + "'. "
                + (suggested.isEmpty()
                        ? "Give its name in English, or its three-letter ISO code, such as RWA."
                        : "Did you mean " + suggested + "?"));
    }

    /** Others whose names hold all of what was given, as the two Congos' do. */
    List<Country> namesakes(String given, List<Country> all) {
        return all.stream()
                .filter(other ->
                        !other.equals(this) && (" " + fold(other.name) + " ").contains(" " + fold(given) + " "))
                .toList();
    }

    public String label() {
        return name + " (" + code + ")";
    }

    private Stream<String> spellings() {
        return Stream.of(code, name, name.replaceFirst("\\(.*", "")).map(Country::fold);
    }

    private int distance(String asked) {
        return spellings()
                .mapToInt(spelling -> LevenshteinDistance.getDefaultInstance().apply(asked, spelling))
                .min()
                .orElseThrow();
    }

    /** The letters of the asked words that begin a word of the name, as Syria begins Syrian. */
    private int sharedLetters(String asked) {
        String words = " " + fold(name);
        return Arrays.stream(asked.split(" "))
                .filter(word -> word.length() > 3 && words.contains(" " + word))
                .mapToInt(String::length)
                .sum();
    }

    private static String fold(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", " ")
                .strip();
    }
}
