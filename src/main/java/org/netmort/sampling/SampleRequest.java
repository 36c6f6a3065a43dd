package org.netmort.sampling;

import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.Numbers;
import org.netmort.demography.ByCell;
import org.netmort.world.population.Frame;
import org.netmort.world.population.Population;

/**
 * The size of sample that a section of keys asks for. The section's {@code households} or {@code respondents}, and its
 * {@code clusters}, must set it: messages name those keys, and a plan assigns them.
 *
 * @param units the households, interviews or villages, in all
 * @param clusters 0 if people are sampled one by one
 * @param fitted whether the clusters were left unwritten, and so may be fewer
 */
public record SampleRequest(
        String section, int units, Counted counted, int clusters, boolean fitted, Selection selection) {
    /** What a sample's size counts. */
    public enum Counted {
        INTERVIEWS("respondents", "interviews"),
        HOUSEHOLDS("households", "households"),
        VILLAGES("villages", "villages");

        private final String key;
        public final String noun;

        Counted(String key, String noun) {
            this.key = key;
            this.noun = noun;
        }
    }

    /** One that is spread evenly. */
    public SampleRequest(String section, int units, boolean countsHouseholds, int clusters, boolean fitted) {
        this(
                section,
                units,
                countsHouseholds ? Counted.HOUSEHOLDS : Counted.INTERVIEWS,
                clusters,
                fitted,
                Selection.EVEN);
    }

    /** The same size, spread as the section's keys say. */
    public SampleRequest selected(Selection keys) {
        return new SampleRequest(section, units, counted, clusters, fitted, keys);
    }

    /** A two-stage sample of so many interviews, in the clusters written or else up to the usual number. */
    public static SampleRequest interviews(String section, int respondents, @Nullable Integer clusters, int usual) {
        return new SampleRequest(section, respondents, false, clusters == null ? usual : clusters, clusters == null);
    }

    /** The same, counted in households. */
    public static SampleRequest households(String section, int households, @Nullable Integer clusters, int usual) {
        return new SampleRequest(section, households, true, clusters == null ? usual : clusters, clusters == null);
    }

    /** Whole villages, drawn one by one. */
    public static SampleRequest villages(String section, int villages) {
        return new SampleRequest(section, villages, Counted.VILLAGES, 0, false, Selection.EVEN);
    }

    /** How many clusters or villages a team must reach. */
    public int places() {
        return countsVillages() ? units : clusters;
    }

    public boolean countsHouseholds() {
        return counted == Counted.HOUSEHOLDS;
    }

    public boolean countsVillages() {
        return counted == Counted.VILLAGES;
    }

    /** Draws it in two stages. Everybody on the frame answers. */
    public Clusters twoStage(Population population, Frame frame) {
        return new Clusters(this, population, frame, new Response(ByCell.of(1), population, frame));
    }

    public String unitsKey() {
        return section + "." + counted.key;
    }

    public String clustersKey() {
        return section + ".clusters";
    }

    /** The refusal of a sample that is too small for its clusters. */
    InputException tooThin(int count) {
        return InputException.atKey(
                unitsKey(),
                "this is less than one household for each of the " + Numbers.count(count) + " clusters. Raise it"
                        + (fitted ? "." : ", or lower or remove " + clustersKey() + "."));
    }
}
