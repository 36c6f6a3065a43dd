package org.netmort.study.plan;

/**
 * The size of a survey.
 *
 * @param units interviews or households, in all
 * @param clusters 0 for a design that has none
 */
record SurveySize(int units, int clusters) {
    int perCluster() {
        return units / clusters;
    }
}
