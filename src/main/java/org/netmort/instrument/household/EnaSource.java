package org.netmort.instrument.household;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.netmort.core.config.Key;
import org.netmort.core.config.KeyValues;
import org.netmort.core.table.TableReader;
import org.netmort.core.table.TableSource;
import org.netmort.survey.files.AnswerSource;
import org.netmort.survey.files.BareFile;
import org.netmort.survey.files.Interviews;
import org.netmort.survey.files.RespondentFile;
import org.netmort.survey.files.SurveyContext;
import org.netmort.survey.files.TableFile;

/** The files of ENA for SMART. */
public record EnaSource(
        @Key(doc = "An ENA for SMART .as file, or its export of members or of totals. An export needs recall_days.")
        @Nullable
        EnaFile ena)
        implements AnswerSource.WithInterviews {

    /** Where the survey is. */
    public record EnaFile(
            @Key(doc = "The file.", inline = true) TableFile table,

            @Key(
                    doc =
                            "Which table gives the rates, if an .as file has both. Default: the members, unless they are under 90% of those whom the totals count.")
            @Nullable
            Entry use) {}

    /** ENA's two ways to enter a household. */
    public enum Entry {
        MEMBERS,
        TOTALS
    }

    @Override
    public String key() {
        return "ena";
    }

    @Override
    public boolean isGiven(@Nullable RespondentFile respondents) {
        return ena != null;
    }

    @Override
    public Optional<KeyValues> recognise(BareFile file) {
        boolean known = EnaProject.isOne(file.path())
                || EnaReader.listsMembers(file.header())
                || (!file.header().isEmpty()
                        && TableReader.sheets(file.path()).size() > 1
                        && EnaReader.listsMembers(EnaReader.header(TableSource.of(file.path()))))
                || (file.header().stream()
                                .skip(EnaTotalsLayout.ROLES.size() + 1L)
                                .allMatch(String::isEmpty)
                        && EnaTotalsLayout.of(TableSource.of(file.path()))
                                .filter(EnaTotalsLayout::isEvident)
                                .isPresent());
        return known ? Optional.of(KeyValues.of(key(), KeyValues.of("file", file.path()))) : Optional.empty();
    }

    @Override
    public Optional<String> standalone() {
        return Optional.of("an ENA file");
    }

    @Override
    public boolean samplesHouseholds() {
        return true;
    }

    @Override
    public Interviews interviews(SurveyContext context) {
        return new EnaReader(context, requireNonNull(ena)).households();
    }

    @Override
    public List<HouseholdAnswers> read(SurveyContext context, Interviews households) {
        return List.of(new EnaReader(context, requireNonNull(ena)).answers(households));
    }
}
