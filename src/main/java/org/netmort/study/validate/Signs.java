package org.netmort.study.validate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

    private final ChapterDraft draft;

    private Signs(Chapter chapter) {
        draft = new ChapterDraft(chapter);
    }

    static Evidence examine(ValidationWorlds lab, SignTable table) {
        Signs part = new Signs(table.chapter());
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
        Table readings = part.draft.table("readings");
        table.readings()
                .forEach((name, reading) -> readings.row(
                        name,
                        reading.estimator(),
                        reading.network(),
                        reading.quantity(),
                        reading.ages().label()));
        return part.draft.finish();
    }

    private void compare(String label, Movement must, Shift shift) {
        double move = StrictMath.log(shift.ratio());
        double error = shift.error();
        switch (must) {
            case RISE -> draft.compare("signs", new Comparison(label, move / error, CLEAR, FAR, 0, 0));
            case FALL -> draft.compare("signs", new Comparison(label, -move / error, CLEAR, FAR, 0, 0));
            case NOT_RISE -> draft.compare("drifts", new Comparison(label, Math.max(0, move), 0, 0, error, 0));
            case NOT_FALL -> draft.compare("drifts", new Comparison(label, Math.min(0, move), 0, 0, error, 0));
            case HOLD -> draft.compare("drifts", new Comparison(label, move, 0, 0, error, 0));
            case STAY -> draft.compare("invariances", Comparison.identity(label, shift.ratio(), 1));
            case BE_FREE -> {}
        }
    }

    private void show(Change change, Map<Effect, Map<String, Shift>> byEffect) {
        Table found = draft.table("changes");
        byEffect.values().removeIf(Map::isEmpty);
        String label =
                change.of() == SignTable.Compared.BIAS ? change.label() + ", estimand over truth" : change.label();
        for (Map.Entry<Effect, Map<String, Shift>> group : byEffect.entrySet()) {
            Effect effect = group.getKey();
            Map<String, Shift> shifts = group.getValue();
            boolean still = effect.must() == Movement.STAY
                    && shifts.values().stream().allMatch(shift -> Math.abs(shift.ratio() - 1) <= Comparison.ROUNDING);
            List<String> moves = new ArrayList<>();
            shifts.forEach((name, shift) -> moves.add(name + " " + Numbers.signedPercent(shift.ratio() - 1)));
            String did = still ? shifts.size() + " of the estimates unchanged" : String.join(", ", moves);
            String error = Numbers.percent(Across.most(shifts.values(), Shift::error));
            found.row(label, effect.must().words, effect.why(), did, effect.must() == Movement.STAY ? "" : error);
            label = "";
        }
    }
}
