package org.netmort.study.estimate.report;

import static org.netmort.core.Lists.first;
import static org.netmort.core.Lists.where;

import java.util.List;
import org.netmort.core.Numbers;
import org.netmort.core.page.Prose;
import org.netmort.core.page.Section;
import org.netmort.core.page.Table;
import org.netmort.core.page.TableCell;
import org.netmort.core.page.TableColumns;
import org.netmort.study.estimate.FindingsWriter;
import org.netmort.study.wording.Amounts;
import org.netmort.study.wording.RowNames;
import org.netmort.survey.Methods;
import org.netmort.survey.estimation.ModelChoice.Candidate;
import org.netmort.survey.estimation.RivalModels;

/** The models that a row was chosen from, which can differ by more than any one's interval admits. */
record ModelsSection(RivalModels rivals, Methods methods) {
    private static final int MOST_ROWS = 10;
    /** A model this far above the lowest AIC still has some support (Burnham and Anderson 2002). */
    private static final int SUPPORTED = 7;

    void add(Section section) {
        section.table(table()).paragraph(finding());
    }

    Table table() {
        Candidate chosen = candidates().get(0);
        return TableColumns.over(candidates())
                .tonedText(
                        "Model",
                        each -> each.equals(chosen) ? TableCell.best(each.model()) : TableCell.of(each.model()))
                .number("AIC above the lowest", each -> Numbers.given(Math.rint(10 * excess(each)) / 10))
                .number("Estimate", each -> Double.isNaN(each.estimate()) ? "none" : value(each.estimate()))
                .number(
                        EstimateTables.level(methods),
                        each -> Amounts.span(rivals.key().quantity(), each.lower(), each.upper()))
                .table(RowNames.heading(rivals.key()) + " under each model")
                .limit(MOST_ROWS, FindingsWriter.MODELS)
                .note("A star marks the chosen model. Lists joined by × may depend on one another.");
    }

    /** How the model was chosen, and how far the others are from it. */
    String finding() {
        List<Candidate> given = where(candidates(), each -> Double.isFinite(each.estimate()));
        List<Candidate> supported = where(candidates(), each -> excess(each) < SUPPORTED);
        long unbounded =
                supported.stream().filter(each -> !given.contains(each)).count();
        if (given.size() < 2) {
            return rivals.outcome().how();
        }
        return Prose.sentences(
                rivals.outcome().how(),
                "The " + given.size() + " in " + FindingsWriter.MODELS + " that have an estimate give " + range(given)
                        + ".",
                Prose.when(
                        supported.size() - unbounded > 1,
                        "Those of them within " + SUPPORTED + " of the lowest AIC give " + range(supported) + "."),
                Prose.when(
                        unbounded > 0,
                        "No estimate exists under " + unbounded + " of the models that fit about as well as the best."),
                "Each interval takes its own model to be right.");
    }

    private List<Candidate> candidates() {
        return rivals.outcome().candidates();
    }

    private double excess(Candidate candidate) {
        return Math.max(
                0,
                candidate.aic()
                        - first(2, candidates()).stream()
                                .mapToDouble(Candidate::aic)
                                .min()
                                .orElseThrow());
    }

    private String range(List<Candidate> some) {
        return Prose.span(where(some, each -> Double.isFinite(each.estimate())), Candidate::estimate, this::value);
    }

    private String value(double value) {
        return Amounts.everyday(rivals.key().quantity(), value);
    }
}
