package org.netmort.study.testbed;

import java.nio.file.Path;
import java.util.List;
import org.netmort.core.compute.Seed;
import org.netmort.survey.Dataset;
import org.netmort.survey.estimation.Estimates;

/** One condition, built and ready to be surveyed. Any thread may call any method. */
public interface Testbed {
    Census census();

    /** The surveys of a replicate, numbered from 1. Conditions of a sweep share the random numbers. */
    List<Dataset> draw(int replicate);

    /** Draws a replicate and runs the estimators on it. */
    Estimates estimate(int replicate);

    /** The seed that {@link #estimate} resamples with. A written survey carries it, and so gets the same intervals. */
    Seed bootstrapSeed(int replicate);

    /** Writes people.csv and ties.csv. */
    void writeNetwork(Path folder);
}
