package org.netmort.world;

import static java.util.Objects.requireNonNullElse;

import java.util.function.Function;
import org.netmort.world.Mechanisms.Overstatement;
import org.netmort.world.Mechanisms.Telescoping;

/** The errors of recall on one instrument: its own sizes where they are given, and otherwise the common ones. */
public record RecallErrors(
        double forgetting,
        Telescoping telescoping,
        double ageHeaping,
        Overstatement ageOverstatement,
        double missingAge,
        double missingSex,
        double missedDeaths) {

    /** The instrument is named by its key, as in {@code ByInstrument::rosters}. */
    public static RecallErrors of(Mechanisms common, Function<ByInstrument, ByInstrument.Sizes> instrument) {
        ByInstrument.Sizes own = instrument.apply(common.byInstrument());
        return new RecallErrors(
                requireNonNullElse(own.forgetting(), common.forgetting()),
                requireNonNullElse(own.telescoping(), requireNonNullElse(common.telescoping(), new Telescoping(0, 0))),
                requireNonNullElse(own.ageHeaping(), common.ageHeaping()),
                requireNonNullElse(
                        own.ageOverstatement(), requireNonNullElse(common.ageOverstatement(), new Overstatement(0, 0))),
                requireNonNullElse(own.missingAge(), common.missingAge()),
                requireNonNullElse(own.missingSex(), common.missingSex()),
                requireNonNullElse(own.missedDeaths(), common.team().missedDeaths()));
    }

    public boolean misdates() {
        return telescoping.shiftMonths() != 0 || telescoping.sdMonths() > 0;
    }
}
