package org.netmort.validation;

import java.util.List;
import org.netmort.compute.Seed;
import org.netmort.estimation.Estimates;
import org.netmort.estimation.Estimation;
import org.netmort.methods.Methods;
import org.netmort.spi.Plugins;
import org.netmort.survey.Dataset;

/** What the suite examines. Its own tests put deliberately wrong ones in place of the built-in ones. */
@FunctionalInterface
public interface Estimators {
    Estimators BUILT_IN = (methods, datasets, seed) -> new Estimation(methods, Plugins.none()).run(datasets, seed);

    Estimates estimate(Methods methods, List<Dataset> datasets, Seed seed);
}
