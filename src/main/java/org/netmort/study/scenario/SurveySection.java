package org.netmort.study.scenario;

import java.util.List;
import org.netmort.core.config.Key;
import org.netmort.core.config.Sections;
import org.netmort.sampling.SurveySpec;
import org.netmort.study.Catalogue;

/** The keys under {@code survey}: the main survey's, and then those that each instrument adds. */
public record SurveySection(
        @Key(doc = "", inline = true) SurveySpec main,
        @Key(doc = "", sections = Registered.class) Sections instruments) {

    /** Lists the instruments' keys. */
    static final class Registered implements Sections.Registry {
        @Override
        public List<Class<? extends Record>> sections() {
            return Catalogue.INSTRUMENTS.stream()
                    .flatMap(instrument -> instrument.scenarioKeys().stream())
                    .toList();
        }
    }
}
