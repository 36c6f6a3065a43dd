package org.netmort.world.population;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.util.FastMath;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Days;

/** A scenario's crises, as they fall along a life. */
final class Crises {
    private final VitalRates rates;
    private final Geography geography;
    private final List<Span> spans;

    private record Span(PopulationSpec.Crisis crisis, int from, int to, AgeRange ages) {}

    /** What the hazard is multiplied by, up to the next age at which a crisis starts or ends. */
    record Stretch(double to, double multiplier) {}

    /** Villages that the same crises strike: one of them, and their share of a district's people. */
    private record Alike(int village, double share) {}

    Crises(VitalRates rates, Geography geography) {
        this.rates = rates;
        this.geography = geography;
        spans = rates.spec().crises().stream()
                .map(crisis -> new Span(
                        crisis,
                        rates.period().day(crisis.firstDay()),
                        rates.period().day(crisis.lastDay()) + 1,
                        AgeRange.of(crisis.ageFrom(), crisis.ageTo())))
                .toList();
    }

    Stretch from(double age, int birth, int village) {
        double to = Double.POSITIVE_INFINITY;
        double multiplier = 1;
        for (Span span : spans) {
            double start = Math.max(span.ages.from(), (span.from - birth) / (double) Days.YEAR);
            double end = Math.min(span.ages.to(), (span.to - birth) / (double) Days.YEAR);
            if (Math.max(age, start) < end && geography.isAmong(span.crisis.places(), village)) {
                to = Math.min(to, start > age ? start : end);
                multiplier *= start > age ? 1 : span.crisis.multiplier();
            }
        }
        return new Stretch(to, multiplier);
    }

    /** Who escapes them in a district whose villages have this pull, for people of average risk. */
    Projection.Spared spared(int firstVillage, double[] pull) {
        double total = Arrays.stream(pull).sum();
        Map<List<Span>, Alike> kinds = new LinkedHashMap<>();
        for (int v = 0; v < pull.length; v++) {
            int village = firstVillage + v;
            kinds.merge(
                    spans.stream()
                            .filter(span -> geography.isAmong(span.crisis.places(), village))
                            .toList(),
                    new Alike(village, pull[v] / total),
                    (first, next) -> new Alike(first.village, first.share + next.share));
        }
        return (sex, born, age) -> {
            double spared = 0;
            for (Alike kind : kinds.values()) spared += kind.share * spared(sex, born, age, kind.village);
            return spared;
        };
    }

    private double spared(int sex, double born, double age, int village) {
        RateHistory history = rates.outlook().history;
        LifeLine line = history.line(sex, born);
        int birth = (int) Math.round((born - history.now) * Days.YEAR);
        double extra = 0;
        for (double from = 0; from < age; ) {
            Stretch stretch = from(from, birth, village);
            extra += (stretch.multiplier - 1) * (line.hazardBy(Math.min(age, stretch.to)) - line.hazardBy(from));
            from = stretch.to;
        }
        double exposed = rates.spec().crisisHouseholdShare();
        return 1 - exposed + exposed * FastMath.exp(-extra / exposed);
    }
}
