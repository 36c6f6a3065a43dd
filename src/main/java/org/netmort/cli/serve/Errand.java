package org.netmort.cli.serve;

import org.netmort.core.config.Field;
import org.netmort.study.estimate.Analysis;
import org.netmort.study.scenario.Scenario;

/** The three things to do on the page. */
enum Errand {
    BIAS(
            "Check bias",
            "scenarios",
            "run",
            "",
            "See how far off an estimate would be if people forget, miss or invent deaths."),
    SURVEY(
            "Analyse my survey",
            "surveys",
            "estimate",
            "-estimates",
            "Get death rates, their intervals and checks of quality from an ENA, DHS, Excel or CSV file."),
    PLAN(
            "Plan a survey",
            "plans",
            "plan",
            "-plan",
            "Find how many households or interviews give the precision that you need.");

    final String title;
    final String folder;
    final String command;
    /** Ends the names of its results. */
    final String suffix;

    final String promise;

    Errand(String title, String folder, String command, String suffix, String promise) {
        this.title = title;
        this.folder = folder;
        this.command = command;
        this.suffix = suffix;
        this.promise = promise;
    }

    String path() {
        return "/" + Field.word(this);
    }

    String file() {
        return this == SURVEY ? "analysis.yaml" : "scenario.yaml";
    }

    KeyTree keys() {
        return new KeyTree(this == SURVEY ? Analysis.class : Scenario.class);
    }
}
