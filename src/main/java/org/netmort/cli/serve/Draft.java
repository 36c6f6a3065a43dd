package org.netmort.cli.serve;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.IOUtils;
import org.netmort.core.Faults;
import org.netmort.core.Lists;
import org.netmort.core.config.Settings;
import org.netmort.core.table.Encodings;
import org.netmort.study.scenario.ScenarioFile;

/** A scenario or an analysis that is being worked on: a folder with its YAML file, and the files that it names. */
record Draft(Errand errand, Path folder) {
    String name() {
        return String.valueOf(folder.getFileName());
    }

    /** Its folder, from the working folder. */
    String id() {
        return errand.folder + "/" + name();
    }

    Path file() {
        return folder.resolve(errand.file());
    }

    /** What does the same from the working folder. */
    String command() {
        return "netmort " + errand.command + " " + id() + "/" + errand.file();
    }

    String yaml() {
        try (var reader = Encodings.open(file())) {
            return IOUtils.toString(reader).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A reader sees the old text or the new, and never half of it. */
    void save(String yaml) {
        try {
            Path part = Files.writeString(Files.createTempFile(folder, ".", ".part"), yaml);
            Files.move(part, file(), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Settings settings() {
        return Settings.parse(yaml(), errand.file(), folder);
    }

    /** Empty while the text is not YAML. */
    Optional<Settings> readable() {
        return new Faults().attempt(this::settings);
    }

    ScenarioFile scenario() {
        return ScenarioFile.of(settings(), name(), List.of());
    }

    /** Sets a dotted key to a value written as YAML. A blank removes it. */
    void set(String key, String value) {
        save(new YamlText(yaml(), errand.keys()).with(key, value));
    }

    /** The files that were added to it. */
    List<Path> data() {
        return Lists.where(WorkFolder.files(folder), file -> !Uploads.isYaml(file.toString()));
    }
}
