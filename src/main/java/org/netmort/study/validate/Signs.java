package org.netmort.study.validate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.netmort.core.Numbers;
import org.netmort.core.page.Table;
import org.netmort.study.validate.SignTable.Change;
import org.netmort.study.validate.SignTable.Effect;
import org.netmort.study.validate.SignTable.Movement;
import org.netmort.study.validate.SignWorlds.Shift;

/** Each mechanism, dial and design moves the estimators that it should, the way that it should, and no others. */
final class Signs {
    /** A move must be this many standard errors long, or a key that only reshuffled the draws would pass half the time. */
    private static final double CLEAR = 2;

    /** The far end of a one-sided range, in standard errors. */
    private static final double FAR = 1000;

    private final List<Comparison> signs = new ArrayList<>();
    private final List<Comparison> invariances = new ArrayList<>();
    private final List<Comparison> drifts = new ArrayList<>();
    private final Table found = new Table("Each change, what it must do and why, and what it did.")
            .text("Change", "Must", "Because", "Found")
            .numbers("Largest standard error");

    private Signs() {}

    static Evidence examine(ValidationWorlds lab) {
        return examine(lab, SignTable.bundled());
    }

    static Evidence examine(ValidationWorlds lab, SignTable table) {
        Signs part = new Signs();
        SignWorlds worlds = new SignWorlds(lab, table);
        for (Change change : table.changes()) {
            Map<Effect, Map<String, Shift>> byEffect = new LinkedHashMap<>();
            change.effects().forEach(effect -> byEffect.put(effect, new LinkedHashMap<>()));
            table.effects(change).forEach((name, effect) -> {
                Shift shift = worlds.shift(
                        change, Objects.requireNonNull(table.readings().get(name)));
                part.compare(change.label() + ": " + name + " must " + effect.must().words, effect.must(), shift);
                byEffect.computeIfAbsent(effect, unused -> new LinkedHashMap<>())
                        .put(name, shift);
            });
            part.show(change, byEffect);
        }
        Table readings =
                new Table("The estimates that are watched.").text("Name", "Estimator", "Network", "Quantity", "Ages");
        table.readings()
                .forEach((name, reading) -> readings.row(
                        name,
                        reading.estimator(),
                        reading.network(),
                        reading.quantity(),
                        reading.ages().label()));
        return new Evidence(
                "Signs and invariances",
                part.checks(),
                List.of(),
                section -> section.paragraph(
                                "An identity also holds in a wrong world. So each mechanism, dial and design is switched on in one small world that has every instrument, and censuses before and after are compared. What must happen was worked out from the methods. Mortality here is far above any country's, so the signs carry over to other worlds with such patterns of age and place, and the sizes do not.")
                        .table(part.found)
                        .details("The estimates that are watched", readings));
    }

    private void compare(String label, Movement must, Shift shift) {
        double move = StrictMath.log(shift.ratio());
        double error = shift.error();
        switch (must) {
            case RISE -> signs.add(new Comparison(label, move / error, CLEAR, FAR, 0, 0));
            case FALL -> signs.add(new Comparison(label, -move / error, CLEAR, FAR, 0, 0));
            case NOT_RISE -> drifts.add(new Comparison(label, Math.max(0, move), 0, 0, error, 0));
            case NOT_FALL -> drifts.add(new Comparison(label, Math.min(0, move), 0, 0, error, 0));
            case HOLD -> drifts.add(new Comparison(label, move, 0, 0, error, 0));
            case STAY -> invariances.add(Comparison.identity(label, shift.ratio(), 1));
            case BE_FREE -> {}
        }
    }

    private void show(Change change, Map<Effect, Map<String, Shift>> byEffect) {
        byEffect.values().removeIf(Map::isEmpty);
        String label =
                change.of() == SignTable.Compared.BIAS ? change.label() + ", estimand over truth" : change.label();
        for (Map.Entry<Effect, Map<String, Shift>> group : byEffect.entrySet()) {
            Effect effect = group.getKey();
            Map<String, Shift> shifts = group.getValue();
            boolean still = effect.must() == Movement.STAY
                    && shifts.values().stream().allMatch(shift -> Math.abs(shift.ratio() - 1) <= Comparison.ROUNDING);
            found.row(
                    label,
                    effect.must().words,
                    effect.why(),
                    still
                            ? shifts.size() + " of the estimates unchanged"
                            : shifts.entrySet().stream()
                                    .map(each -> each.getKey() + " "
                                            + Numbers.signedPercent(
                                                    each.getValue().ratio() - 1))
                                    .collect(Collectors.joining(", ")),
                    effect.must() == Movement.STAY
                            ? ""
                            : Numbers.percent(shifts.values().stream()
                                    .mapToDouble(Shift::error)
                                    .max()
                                    .orElseThrow()));
            label = "";
        }
    }

    private List<Check> checks() {
        return List.of(
                new Check(
                        "Signs",
                        "Each mechanism, dial and design moves an estimator in the direction that its method implies.",
                        "The log of after over before is at least two standard errors from 0, on the stated side.",
                        "The error is that of two Poisson counts: of reports, or of deaths where people or ties are drawn again. A key that does nothing fails, as does a wrong sign.",
                        "a move to the stated side, in standard errors,",
                        signs),
                Check.exact(
                        "Invariances",
                        "An estimator whose answers and formula a change does not reach stays exactly as it was, and every probability sample has the estimand of a census.",
                        invariances),
                new Check(
                        "No drift",
                        "A change that only adds noise moves an estimator by chance alone, and a slight effect does not show the wrong sign.",
                        "The log of after over before is within z standard errors of 0, or on the stated side.",
                        "The error is that of two independent Poisson counts. The two censuses share much of their luck, so it errs on the wide side.",
                        "a log ratio",
                        drifts));
    }
}
