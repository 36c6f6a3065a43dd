package org.netmort.study;

import java.util.List;
import java.util.stream.Stream;
import org.netmort.demography.RowKey;
import org.netmort.estimator.AggregateSibling;
import org.netmort.estimator.BlendedCrudeRate;
import org.netmort.estimator.CaptureRecapture;
import org.netmort.estimator.Dansum;
import org.netmort.estimator.GakidouKing;
import org.netmort.estimator.GeneralizedSurvival;
import org.netmort.estimator.HouseholdCrudeRate;
import org.netmort.estimator.IndividualSibling;
import org.netmort.estimator.InformantCrudeRate;
import org.netmort.estimator.NetworkCrudeRate;
import org.netmort.estimator.NetworkSurvival;
import org.netmort.estimator.PluginEstimator;
import org.netmort.estimator.ScaleUp;
import org.netmort.instrument.Instrument;
import org.netmort.instrument.household.HouseholdInstrument;
import org.netmort.instrument.informant.InformantInstrument;
import org.netmort.instrument.network.NetworkInstrument;
import org.netmort.instrument.network.NetworkReports;
import org.netmort.instrument.sibling.SiblingInstrument;
import org.netmort.instrument.visibility.VisibilityInstrument;
import org.netmort.spi.Plugins;
import org.netmort.survey.AnswerSet;
import org.netmort.survey.Methods;
import org.netmort.survey.estimation.Estimation;
import org.netmort.survey.estimation.EstimationInput;
import org.netmort.survey.estimation.EstimatorDefinition;
import org.netmort.survey.estimation.RowRecipe;

/** Where each instrument and built-in estimator is registered. Everything else learns of it from here. */
public final class Catalogue {
    public static final List<Instrument> INSTRUMENTS = List.of(
            new NetworkInstrument(),
            new SiblingInstrument(),
            new HouseholdInstrument(),
            new VisibilityInstrument(),
            new InformantInstrument());

    /** In the order of the results. */
    public static final List<EstimatorDefinition> ESTIMATORS = List.of(
            new NetworkSurvival(),
            new GeneralizedSurvival(),
            new ScaleUp(),
            new Dansum(),
            new AggregateSibling(),
            new IndividualSibling(),
            new GakidouKing(),
            new NetworkCrudeRate(),
            new BlendedCrudeRate(),
            new HouseholdCrudeRate(),
            new CaptureRecapture(),
            new InformantCrudeRate());

    private Catalogue() {}

    /** The estimator behind a row. A user's own may not be loaded, and has nothing particular to tell. */
    public static EstimatorDefinition estimator(RowKey row) {
        return ESTIMATORS.stream()
                .filter(each -> each.label().equals(row.estimator()))
                .findFirst()
                .orElseGet(() -> new Absent(row.estimator()));
    }

    private record Absent(String label) implements EstimatorDefinition {
        @Override
        public String needs() {
            return "its plugin";
        }

        @Override
        public List<RowRecipe> rows(EstimationInput source) {
            return List.of();
        }

        @Override
        public Class<? extends AnswerSet> answers() {
            return NetworkReports.class;
        }
    }

    /** The built-in estimators and the user's own, ready to run. */
    public static Estimation estimation(Methods methods, Plugins plugins) {
        Stream<EstimatorDefinition> own = plugins.estimators().stream().map(PluginEstimator::new);
        return new Estimation(methods, Stream.concat(ESTIMATORS.stream(), own).toList());
    }
}
