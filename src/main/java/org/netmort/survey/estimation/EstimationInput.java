package org.netmort.survey.estimation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.netmort.demography.Cells;
import org.netmort.demography.Days;
import org.netmort.estimator.CellColumns;
import org.netmort.estimator.CrudeColumns;
import org.netmort.estimator.NetworkDays;
import org.netmort.instrument.network.Arm;
import org.netmort.instrument.network.NetworkReports;
import org.netmort.survey.Background;
import org.netmort.survey.Methods;
import org.netmort.survey.Survey;

/** A survey and the settings, with the columns that several estimators share. */
public final class EstimationInput {
    private final Survey survey;
    private final Methods methods;
    private final Cells cells;
    private final Map<String, CellColumns> cellColumns = new HashMap<>();
    private final Map<String, CrudeColumns> crudeColumns = new HashMap<>();

    EstimationInput(Survey survey, Methods methods, Cells cells) {
        this.survey = survey;
        this.methods = methods;
        this.cells = cells;
    }

    public Survey survey() {
        return survey;
    }

    public Methods methods() {
        return methods;
    }

    public Cells cells() {
        return cells;
    }

    public Background background() {
        return survey.background();
    }

    /** The networks whose size comes from known populations. */
    public List<NetworkReports> probed() {
        return NetworkReports.in(survey).stream()
                .filter(network -> network.known() != null)
                .toList();
    }

    /** The networks that give a crude death rate. */
    public List<NetworkReports> counted() {
        return NetworkReports.in(survey).stream()
                .filter(network -> network.sizes() != null && background().recallStart() != Days.UNKNOWN)
                .toList();
    }

    public CellColumns cellColumns(NetworkReports network) {
        return cellColumns.computeIfAbsent(
                network.name(),
                name -> new CellColumns(survey, network, methods.dansumChildren() ? cells.withChildren() : cells));
    }

    public CrudeColumns crudeColumns(NetworkReports network) {
        return crudeColumns.computeIfAbsent(network.name(), name -> new NetworkDays(survey, network, methods.by()));
    }

    /** Whether a row was asked about a network. */
    public static boolean asked(NetworkReports network, int row) {
        Arm arm = network.arm();
        return arm == null || arm.asked()[row];
    }

    /** The frame's size: as given, or from the column that sums the weights of those asked about a network. */
    public static Ratio frameSize(Background background, NetworkReports network, int askedColumn) {
        if (!Double.isNaN(background.frameSize())) return Ratio.constant(background.frameSize());
        Arm arm = network.arm();
        return Ratio.total(askedColumn).times(arm == null ? 1 : 1 / arm.share());
    }
}
