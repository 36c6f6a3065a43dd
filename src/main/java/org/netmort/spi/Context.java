package org.netmort.spi;

import java.util.List;
import org.netmort.demography.Cell;

/** What the analyst knows about one network, apart from the answers. A number that is not known is NaN. netmort implements this. */
public interface Context {
    String network();

    /** The cells of sex and age that were asked for, the women's first. */
    List<Cell> cells();

    /** The summed sizes of the known populations. */
    double knownSize();

    /** Whether respondents counted the members of this network. */
    boolean hasCountedSizes();

    /** Everyone alive at the survey. */
    double populationSize();

    /** The length of the reference period in years. */
    double years();
}
