package org.netmort.instrument;

import static org.netmort.instrument.UnitCost.Cores.ALL;
import static org.netmort.instrument.UnitCost.Cores.ONE;

/**
 * Every constant of the forecasts of time and memory: what one unit of each kind of work takes, in nanoseconds on an
 * ordinary core and in bytes of heap. They are fitted to runs of the bundled scenarios and of each network model.
 */
public enum UnitCost {
    /** Starting Java and reading the scenario. */
    LAUNCH(Stage.START_UP, ONE, 1.6e9, 60e6),
    /** One of the first few seconds of work, in which code runs slowly and the compiler takes a core. */
    WARM_UP(Stage.START_UP, ALL, 1e9, 0),

    /** Somebody ever born. */
    BIRTH(Stage.PEOPLE, ALL, 600, 75),
    /** The same again for a flight, which holds four copies of the people where a settled population holds two. */
    BIRTH_IN_FLIGHT(Stage.PEOPLE, ONE, 1000, 110),

    /** A living person in a network of ties, however many those are. */
    NODE(Stage.TIES, ALL, 1000, 50),
    MIXING_TIE(Stage.TIES, ALL, 20, 0),
    SMALL_WORLD_TIE(Stage.TIES, ONE, 220, 60),
    PREFERENTIAL_TIE(Stage.TIES, ONE, 520, 40),
    /** JGraphT's generators look through a person's ties before they add one. */
    TIE_LOOKED_AT(Stage.TIES, ONE, 0.25, 0),
    /** A dead end starts the pairing afresh, so this is an average. */
    REGULAR_TIE(Stage.TIES, ONE, 200, 20),
    /** A tie in a file, which may stand for many in the population. */
    FILE_TIE(Stage.TIES, ONE, 500, 40),
    /** Tallying and describing a tie of any graph that is held in memory. */
    GRAPH_TIE(Stage.TIES, ONE, 130, 0),
    /** One person's ties to one cell, which probe_degree_ratio counts. */
    TILTED_COUNT(Stage.TIES, ALL, 180, 4),

    /** One respondent's ties to one known population. */
    KNOWN_COUNT(Stage.QUESTIONS, ALL, 10, 5),
    /** Its bytes are twice what DeadTies allows, so that the forecast refuses before the exact count does. */
    DEATH_REPORT(Stage.QUESTIONS, ALL, 300, 80),
    KIN_LIST(Stage.QUESTIONS, ALL, 4000, 150),
    /** A respondent's list of neighbours or housemates. */
    CIRCLE(Stage.QUESTIONS, ALL, 1000, 150),
    SIBLING_HISTORY(Stage.QUESTIONS, ALL, 1500, 250),
    /** A living person on a household's roster. */
    ROSTER_LINE(Stage.QUESTIONS, ONE, 500, 30),
    /** A respondent's answers to any other question. */
    INTERVIEW(Stage.QUESTIONS, ONE, 1000, 150),

    /** Setting a member of the frame under a design, and finding the truths. */
    FRAME_MEMBER(Stage.CENSUS, ONE, 200, 70),
    /** The same again under a quota, which finds how often each passes a hub. */
    PASSER(Stage.CENSUS, ONE, 1000, 40),
    /** Measuring the bias factors of a network of ties, for a member of the frame. */
    FACTORS(Stage.CENSUS, ONE, 60, 0),
    /** One row's answers in one set of columns, in one census. A sibling history counts for several. */
    CENSUS_TALLY(Stage.CENSUS, ALL, 100, 0),

    /** Drawing one row of a sample, with one set of its answers. */
    SAMPLED_ROW(Stage.SURVEYS, ALL, 100, 0),
    /** As in a census, under one weighting. */
    SAMPLE_TALLY(Stage.SURVEYS, ALL, 100, 0),
    /** A row in one variable that weights are fitted on. */
    FITTED_ROW(Stage.SURVEYS, ALL, 35, 0),
    /** Working out one row of estimates, scoring it and writing it down. */
    ESTIMATE(Stage.SURVEYS, ALL, 5000, 0),

    /** A cluster in one resample; without clusters, a respondent. */
    RESAMPLED_CLUSTER(Stage.RESAMPLES, ALL, 3.2, 0),
    /** A cluster's totals in two columns, in one resample. */
    RESAMPLED_TOTAL(Stage.RESAMPLES, ALL, 0.25, 0),
    RESAMPLED_ESTIMATE(Stage.RESAMPLES, ALL, 6, 0),
    /** The same for a row that rests on a choice of model. */
    RESAMPLED_MODEL(Stage.RESAMPLES, ALL, 1500, 0),

    /** A weighting cell in one resample. */
    POSTSTRATIFIED_CELL(Stage.REFITS, ALL, 10, 0),
    RAKED_CELL(Stage.REFITS, ALL, 150, 0),
    LOGISTIC_CELL(Stage.REFITS, ALL, 30, 0),

    /** A report's fixed parts: fonts, the first charts and the page. */
    PAGE(Stage.REPORT, ONE, 0.8e9, 0),
    /** Recording one condition. */
    CONDITION(Stage.REPORT, ONE, 10e6, 0),
    /** One row of one condition's results. */
    RESULT(Stage.REPORT, ONE, 200e3, 0);

    /** What a process holds beyond the heap that it needs: Java itself, and the room for short-lived objects. */
    public static final double BYTES_BESIDE = 350e6;

    /** How many seconds of work the warm-up lasts. */
    public static final double WARM_AFTER = 5;

    /** The parts of a run, as a forecast names them. */
    public enum Stage {
        START_UP,
        PEOPLE,
        TIES,
        QUESTIONS,
        CENSUS,
        SURVEYS,
        RESAMPLES,
        REFITS,
        REPORT;

        /** Whether it is part of building a condition, before the first survey. */
        public boolean builds() {
            return this == PEOPLE || this == TIES || this == QUESTIONS || this == CENSUS;
        }
    }

    /** How many cores can share some work. */
    enum Cores {
        ONE,
        ALL
    }

    public final Stage stage;
    final Cores cores;
    final double nanoseconds;
    final double bytes;

    UnitCost(Stage stage, Cores cores, double nanoseconds, double bytes) {
        this.stage = stage;
        this.cores = cores;
        this.nanoseconds = nanoseconds;
        this.bytes = bytes;
    }

    /** So many units, which every condition pays for. */
    public SimulationCost times(double count) {
        return new SimulationCost(this, count, SimulationCost.SIZE, null);
    }
}
