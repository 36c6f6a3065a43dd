package org.netmort.study.estimate;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.config.Defaults;
import org.netmort.core.config.Key;
import org.netmort.core.config.KeyRules;
import org.netmort.core.config.Sections;
import org.netmort.instrument.Instrument;
import org.netmort.study.Catalogue;
import org.netmort.survey.files.AnswerSource;
import org.netmort.survey.files.InstrumentFiles;
import org.netmort.survey.files.RespondentFile;
import org.netmort.survey.files.SurveyKeys;

/** One survey in an analysis: its interviews, each instrument's files, and the rest of its keys. */
public record SurveyEntry(
        @Key(doc = "The table with one row for each interview.") @Nullable
        RespondentFile respondents,

        @Key(doc = "", sections = Sources.class) Sections sources,
        @Key(doc = "", inline = true) SurveyKeys keys) {

    static final class Sources implements Sections.Registry {
        @Override
        public List<Class<? extends Record>> sections() {
            return instruments().stream()
                    .flatMap(files -> files.sources().stream())
                    .<Class<? extends Record>>map(source -> source.asSubclass(Record.class))
                    .toList();
        }
    }

    public SurveyEntry {
        List<AnswerSource> given = given(sources, respondents);
        for (AnswerSource source : given) {
            if (source.standalone().isPresent() && (respondents != null || given.size() > 1)) {
                throw InputException.atKey(
                        source.key(),
                        source.standalone().get() + " is a survey of its own. Put each survey under 'surveys'.");
            }
        }
        if (isWholeArea(respondents, given)) {
            KeyRules.onlyFor(false, keys.clusters(), "clusters", "a survey with respondents");
            KeyRules.onlyFor(
                    false,
                    keys.weighting().isEmpty() ? null : keys.weighting(),
                    "weighting",
                    "a survey with respondents");
        } else if (respondents == null && !given.stream().allMatch(AnswerSource.WithInterviews.class::isInstance)) {
            throw InputException.atKey(
                    "respondents", "this key is missing. Name the table with one row for each interview.");
        }
        given.forEach(source -> source.checkKeys(keys));
    }

    static boolean isWholeArea(@Nullable RespondentFile respondents, List<AnswerSource> given) {
        return respondents == null && given.size() == 1 && given.get(0) instanceof AnswerSource.OfWholeArea;
    }

    static List<InstrumentFiles> instruments() {
        return Catalogue.INSTRUMENTS.stream().map(Instrument::files).toList();
    }

    /** The keys that name the tables of some of the registered sources. */
    static Stream<String> tables(Predicate<AnswerSource> which) {
        return registered().filter(which).map(AnswerSource::key);
    }

    /** Every kind of source, with nothing given. */
    static Stream<AnswerSource> registered() {
        return Defaults.of(SurveyEntry.class).sources.all().stream().map(AnswerSource.class::cast);
    }

    /** Keys as a choice: 'a', 'b' or 'c'. */
    static String choice(Stream<String> keys) {
        return keys.collect(Collectors.joining("', '", "'", "'")).replaceFirst(",(?=[^,]*$)", " or");
    }

    List<AnswerSource> given() {
        return given(sources, respondents);
    }

    private static List<AnswerSource> given(Sections sources, @Nullable RespondentFile respondents) {
        return sources.all().stream()
                .map(AnswerSource.class::cast)
                .filter(source -> source.isGiven(respondents))
                .toList();
    }

    boolean hasFiles() {
        return respondents != null || !given().isEmpty();
    }
}
