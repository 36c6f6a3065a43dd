package org.netmort.cli.serve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.netmort.core.config.Field;
import org.netmort.core.config.Settings;
import org.netmort.study.estimate.StartingScenario;
import org.netmort.study.scenario.BundledScenarios;
import org.netmort.study.scenario.Profile;

/** Makes the drafts that work starts from. */
record Starts(WorkFolder work) {
    /** The kinds of survey that a plan can start from, each with its template. */
    enum Method {
        HOUSEHOLD("Households, as in SMART", "survey.household_survey."),
        SIBLING("Sibling histories, as in a DHS", "survey.sibling_survey."),
        NETWORK("Deaths in people's networks", "");

        final String words;
        private final String keys;

        Method(String words, String keys) {
            this.words = words;
            this.keys = keys;
        }

        static Method of(Profile profile) {
            return Arrays.stream(values())
                    .filter(method -> profile.keys().keySet().stream().anyMatch(key -> key.startsWith(method.keys)))
                    .findFirst()
                    .orElse(NETWORK);
        }

        String template() {
            return PageFrame.resource("plan-" + Field.word(this) + ".yaml");
        }
    }

    /** A copy that was never changed is used again. */
    Draft bundled(Errand errand, String name) throws IOException {
        String yaml = name.equals("household-survey")
                ? PageFrame.resource(name + ".yaml")
                : BundledScenarios.text(name).orElseThrow(() -> WorkFolder.missing(name));
        Optional<Draft> same = work.drafts(errand).stream()
                .filter(draft -> draft.yaml().equals(yaml))
                .findFirst();
        return same.isPresent() ? same.get() : work.newDraft(errand, name, yaml);
    }

    Draft empty(Errand errand, String name) throws IOException {
        return work.newDraft(errand, name, "format: 1\nname: " + YamlText.word(name) + "\n");
    }

    /** From the scenario that a command wrote. */
    Draft result(Errand errand, WorkFolder.Finished result) throws IOException {
        Path scenario = WorkFolder.file(result.folder(), StartingScenario.FILE)
                .orElseThrow(() -> WorkFolder.missing(StartingScenario.FILE));
        String yaml = Files.readString(scenario);
        Draft draft = work.newDraft(errand, result.name(), yaml);
        copyRates(result, draft);
        return draft;
    }

    Draft profile(String name) throws IOException {
        Profile profile = Optional.ofNullable(Profile.bundled().get(name)).orElseThrow(() -> WorkFolder.missing(name));
        Draft draft = work.newDraft(Errand.PLAN, name, Method.of(profile).template());
        draft.set("profile", name);
        draft.set("name", draft.name());
        return draft;
    }

    /** The place is a bundled history, or the results of {@code country}. */
    Draft country(String place, Method method) throws IOException {
        Optional<WorkFolder.Finished> fetched =
                PlanView.histories().contains(place) ? Optional.empty() : Optional.of(work.result(place));
        Draft draft =
                work.newDraft(Errand.PLAN, place.replace("-history", "") + "-" + Field.word(method), method.template());
        draft.set("name", draft.name());
        draft.set(
                "population.demography",
                YamlText.word(
                        fetched.isPresent() ? copyRates(fetched.get(), draft).orElse(place) : place));
        return draft;
    }

    /** The name of the file of rates that a result's scenario names, if it has one. */
    private static Optional<String> copyRates(WorkFolder.Finished result, Draft draft) throws IOException {
        Optional<Path> rates = WorkFolder.file(result.folder(), StartingScenario.FILE)
                .flatMap(scenario -> Settings.read(scenario).find("population.demography"))
                .flatMap(named -> WorkFolder.file(result.folder(), named.inline()));
        Optional<String> name = rates.map(file -> String.valueOf(file.getFileName()));
        if (rates.isPresent()) {
            Files.copy(rates.get(), draft.folder().resolve(name.orElseThrow()));
        }
        return name;
    }
}
