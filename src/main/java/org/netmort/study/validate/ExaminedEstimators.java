package org.netmort.study.validate;

import java.util.List;
import org.netmort.core.compute.Seed;
import org.netmort.spi.Plugins;
import org.netmort.study.Catalogue;
import org.netmort.survey.Dataset;
import org.netmort.survey.Methods;
import org.netmort.survey.estimation.Estimates;

/** What the suite examines. Its own tests put deliberately wrong ones in place of the built-in ones. */
@FunctionalInterface
public interface ExaminedEstimators {
    ExaminedEstimators BUILT_IN = (methods, datasets, seed) ->
            Catalogue.estimation(methods, Plugins.none()).run(datasets, seed);

    Estimates estimate(Methods methods, List<Dataset> datasets, Seed seed);
}
