package org.netmort.instrument.network;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.netmort.core.compute.Groups;
import org.netmort.demography.Cell;
import org.netmort.demography.Cells;
import org.netmort.world.network.TieCounts;
import org.netmort.world.network.TiedNetwork;
import org.netmort.world.population.People;
import org.netmort.world.population.Population;
import org.netmort.world.truth.Exposure;
import org.netmort.world.truth.Factors;

/** Measures each factor of the bias identity from its own definition, over everybody, for one network of mutual ties. */
final class FactorCensus {
    private final Population population;
    private final People people;
    private final Cells cells;
    private final TieCounts tally;
    private final int frameSize;
    private final KnownCounts answers;
    private final Sums[] sums;
    private double errorSum;

    /** One cell's totals. The weighted ones carry each reporter's weight error. */
    private static final class Sums {
        double alive;
        double onFrame;
        double weightedOnFrame;
        double frameTies;
        double deadTies;
        double knownTies;
        double knownReports;
        double weightedKnownReports;
        double trueReports;
        double reports;
        double weightedReports;
    }

    /**
     * Takes the census.
     *
     * @param errors each frame member's true over assumed chance of selection
     */
    FactorCensus(Population population, Cells cells, TiedNetwork network, NetworkCensus reported, double[] errors) {
        this.population = population;
        this.cells = cells;
        tally = network.tally();
        Groups deadTies = network.deadTies();
        people = population.people();
        frameSize = tally.frame().size();
        answers = Objects.requireNonNull(reported.reports().known());
        sums = Stream.generate(Sums::new).limit(cells.size()).toArray(Sums[]::new);
        for (int p = 0; p < population.living(); p++) {
            sums[people.cell(p, cells)].alive++;
        }
        for (int k = 0; k < deadTies.count(); k++) {
            int dead = population.living() + k;
            if (population.diedInPeriod(dead)) {
                sums[people.cell(dead, cells)].deadTies += (double) Arrays.stream(deadTies.members(k))
                        .filter(tally.frame()::includes)
                        .count();
            }
        }
        for (int row = 0; row < frameSize; row++) {
            countRespondent(row, errors[row]);
            countReports(row, reported, errors[row]);
        }
    }

    private void countRespondent(int row, double error) {
        int person = tally.frame().persons()[row];
        Sums own = sums[people.cell(person, cells)];
        int groups = answers.groups().size();
        int knownTies = 0;
        for (int k = row * groups; k < (row + 1) * groups; k++) {
            knownTies += tally.knownCounts()[k];
        }
        double answer = answers.total(row);
        errorSum += error;
        own.onFrame++;
        own.weightedOnFrame += error;
        own.frameTies += tally.toFrame(person);
        own.knownTies += knownTies;
        own.knownReports += answer;
        own.weightedKnownReports += error * answer;
    }

    /** A death that is reported in the wrong cell is a miss in one and a false report in the other. */
    private void countReports(int row, NetworkCensus census, double error) {
        ReportedDeaths deaths = census.reports().deaths();
        for (int d = deaths.start()[row]; d < deaths.start()[row + 1]; d++) {
            int cell = cells.indexOf(deaths.sex()[d], deaths.age()[d]);
            if (cell == Cells.NONE) {
                continue;
            }
            sums[cell].reports += deaths.weight(row);
            sums[cell].weightedReports += error * deaths.weight(row);
            int source = census.source()[d];
            if (source != People.NOBODY && people.cell(source, cells) == cell) {
                sums[cell].trueReports += deaths.weight(row);
            }
        }
    }

    /** The factors in one cell. The analyst's frame size is NaN when it comes from the weights. */
    Factors factors(String network, Cell cell, Exposure truth, double analystFrameSize) {
        Sums own = sums[cells.indexOf(cell.sex().code(), cell.ages().from())];
        int deaths = truth.deaths(cell.sex(), cell.ages());
        double personYears = truth.personYears(cell.sex(), cell.ages());
        double knownSize = tally.known().totalSize();
        return new Factors(
                network,
                cell,
                deaths,
                personYears,
                own.deadTies / deaths / (own.frameTies / own.onFrame),
                own.trueReports / own.deadTies,
                own.trueReports / own.reports,
                answers.totalSize() * answers.sizeFactor().at(cell) / knownSize,
                own.knownTies / knownSize / (own.frameTies / frameSize),
                own.knownReports / own.knownTies,
                own.onFrame / own.alive,
                relativeCovariance(own.reports, own.weightedReports),
                relativeCovariance(own.knownReports, own.weightedKnownReports),
                relativeCovariance(own.onFrame, own.weightedOnFrame),
                personYears / (own.alive * population.period().years()),
                (Double.isNaN(analystFrameSize) ? errorSum : analystFrameSize) / frameSize);
    }

    /** cv(error) cv(y) cor(error, y), which is their covariance over the product of their means. */
    private double relativeCovariance(double total, double weightedTotal) {
        double means = errorSum / frameSize * (total / frameSize);
        return (weightedTotal / frameSize - means) / means;
    }
}
