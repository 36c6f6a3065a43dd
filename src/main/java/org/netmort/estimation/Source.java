package org.netmort.estimation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.netmort.demography.Cells;
import org.netmort.demography.Days;
import org.netmort.methods.Methods;
import org.netmort.survey.Arm;
import org.netmort.survey.Background;
import org.netmort.survey.NetworkReports;
import org.netmort.survey.Survey;

/** A survey and the settings, with the columns that several estimators share. */
final class Source {
    private final Survey survey;
    private final Methods methods;
    private final Cells cells;
    private final Map<String, CellColumns> cellColumns = new HashMap<>();
    private final Map<String, CrudeColumns> crudeColumns = new HashMap<>();

    Source(Survey survey, Methods methods, Cells cells) {
        this.survey = survey;
        this.methods = methods;
        this.cells = cells;
    }

    Survey survey() {
        return survey;
    }

    Methods methods() {
        return methods;
    }

    Cells cells() {
        return cells;
    }

    Background background() {
        return survey.background();
    }

    /** The networks whose size comes from known populations. */
    List<NetworkReports> probed() {
        return survey.networks().stream()
                .filter(network -> network.known() != null)
                .toList();
    }

    /** The networks that give a crude death rate. */
    List<NetworkReports> counted() {
        return survey.networks().stream()
                .filter(network -> network.sizes() != null && background().recallStart() != Days.UNKNOWN)
                .toList();
    }

    CellColumns cellColumns(NetworkReports network) {
        return cellColumns.computeIfAbsent(
                network.name(),
                name -> new CellColumns(survey, network, methods.dansumChildren() ? cells.withChildren() : cells));
    }

    CrudeColumns crudeColumns(NetworkReports network) {
        return crudeColumns.computeIfAbsent(network.name(), name -> new NetworkDays(survey, network, methods.by()));
    }

    /** Whether a row was asked about a network. */
    static boolean asked(NetworkReports network, int row) {
        Arm arm = network.arm();
        return arm == null || arm.asked()[row];
    }

    /** The frame's size: as given, or from the column that sums the weights of those asked about a network. */
    static Ratio frameSize(Background background, NetworkReports network, int askedColumn) {
        if (!Double.isNaN(background.frameSize())) return Ratio.constant(background.frameSize());
        Arm arm = network.arm();
        return Ratio.total(askedColumn).times(arm == null ? 1 : 1 / arm.share());
    }
}
