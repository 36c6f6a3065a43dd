package org.netmort.study.estimate;

import static java.util.Map.entry;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Guesses roles from columns' names. The guesses are loose, so they go only into a draft that a person checks. */
final class ColumnGuesses {
    /** Words that suggest a role, besides its own name. */
    private static final Map<String, String> WORDS = Map.ofEntries(
            entry("id", "index|key|uuid|caseid|respondent"),
            entry("respondent", "parent index|parent key|id"),
            entry("household", "hh|hhid|menage|hogar|parent index|parent key"),
            entry("cluster", "psu|ea|grappe|conglomerado|village"),
            entry("stratum", "strata|strate|estrato"),
            entry("weight", "wt|wgt|pweight|ponderation"),
            entry("interview_date", "today|date (of )?interview|survey date|date enquete|^date$"),
            entry("sex", "gender|sexe|sexo"),
            entry("age", "edad|idade"),
            entry("born", "^birth$|naissance"),
            entry("joined", "join|arrived"),
            entry("left", "parti"),
            entry("died", "dead|^death$|deces|decede"),
            entry("alive", "living|vivant"),
            entry("birth_date", "dob|date (of )?birth|date naissance"),
            entry("end_date", "dod|date (of )?death|date deces"),
            entry("date", "dod"));

    private final List<String> single = new ArrayList<>();
    private final List<String> numbered = new ArrayList<>();

    ColumnGuesses(List<String> header) {
        header.stream()
                .filter(name -> !name.isEmpty())
                .collect(Collectors.groupingBy(
                        name -> name.replaceFirst("\\d+(?=\\D*$)", "#"), LinkedHashMap::new, Collectors.toList()))
                .forEach((pattern, names) -> {
                    if (names.size() > 1) {
                        numbered.add(pattern);
                    } else {
                        single.addAll(names);
                    }
                });
    }

    /** People side by side take the numbered columns before any other. */
    Map<String, String> of(List<String> roles, boolean sideBySide) {
        Map<String, String> guesses = new LinkedHashMap<>();
        if (sideBySide) {
            guess(roles, numbered, guesses);
        }
        guess(roles, single, guesses);
        return guesses;
    }

    /** Each column plays one role at most: whole names are matched first, then the longest roles' words. */
    private static void guess(List<String> roles, List<String> names, Map<String, String> guesses) {
        List<String> free = new ArrayList<>(names);
        List<String> longestFirst =
                roles.stream().sorted((a, b) -> b.length() - a.length()).toList();
        for (String form : List.of("^(%s)$", "\\b(%s)\\b")) {
            for (String role : longestFirst) {
                String own = role.replace('_', ' ');
                Pattern words = Pattern.compile(form.replace("%s", own + "|" + WORDS.getOrDefault(role, own)));
                free.stream()
                        .filter(name -> words.matcher(words(name)).find())
                        .findFirst()
                        .filter(name -> guesses.putIfAbsent(role, name) == null)
                        .ifPresent(free::remove);
            }
        }
    }

    /** Without a group's prefix, accents, numbers or punctuation. */
    private static String words(String name) {
        return Normalizer.normalize(name.substring(name.lastIndexOf('/') + 1), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("(?<=[a-z])(?=[A-Z])", " ")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z]+", " ")
                .strip();
    }
}
