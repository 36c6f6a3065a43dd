package org.netmort.study.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.netmort.core.compute.Workers;
import org.netmort.core.config.Field;
import org.netmort.core.config.Node;
import org.netmort.core.config.Settings;
import org.netmort.demography.ByCell;
import org.netmort.sampling.SurveySpec;
import org.netmort.spi.Plugins;
import org.netmort.study.Catalogue;
import org.netmort.study.scenario.Scenario;
import org.netmort.study.validate.SignTable.Change;
import org.netmort.study.validate.SignTable.Reading;

/** The table of signs leaves nothing out, and its checks can fail. {@code netmort validate} runs the whole of it. */
@Tag("slow")
class SignsTest {
    private static final Workers WORKERS = new Workers(2);
    private static final ValidationWorlds LAB = new ValidationWorlds(1, WORKERS, ExaminedEstimators.BUILT_IN, 1);
    private static final SignTable TABLE = Suite.Part.SIGNS.read(SignTable.class);

    /** The sections whose keys all need a row. */
    private static final String ACTING =
            "(mechanisms|violations|population|known_populations|survey\\.informants|survey\\.passing|survey\\.response_rate)(\\..*)?";

    /** Of those, the keys that only describe a plain world, and so break no method. */
    private static final String DESCRIBING = "known_populations\\.(groups\\..*|of_population)|population\\."
            + "(demography|size|draw|regions|urban_share|village_size|household_size|migration|history|fertility_cv|closed"
            + "|(mortality|fertility|wealth|frailty)\\..*)";

    @AfterAll
    static void stop() {
        WORKERS.close();
    }

    @Test
    void everyMechanismAndDialHasARow() {
        List<String> needed = declared(Scenario.class, "")
                .filter(key -> key.matches(ACTING) && !key.matches(DESCRIBING))
                .toList();
        List<String> withRows = TABLE.changes().stream()
                .flatMap(change -> written(change.set(), ""))
                .toList();
        assertThat(needed).contains("mechanisms.telescoping.sd_months", "population.crises.remotest");
        assertThat(needed.stream().filter(key -> !withRows.contains(key)))
                .as("keys that need a row in signs.yaml")
                .isEmpty();
    }

    @Test
    void everyDesignHasARow() {
        assertThat(TABLE.changes().stream()
                        .filter(change -> change.set().containsKey("survey.design"))
                        .map(change -> scenario(TABLE.after(change)).survey().design()))
                .as("designs with a row in signs.yaml")
                .contains(SurveySpec.Kind.values());
    }

    @Test
    void everyEstimatorIsRead() {
        assertThat(TABLE.readings().values().stream().map(Reading::estimator))
                .as("estimators with a reading in signs.yaml")
                .containsAll(Catalogue.estimation(scenario(List.of()).methods(), Plugins.none())
                        .names());
    }

    @Test
    void everyRowChangesItsScenario() {
        for (Change change : TABLE.changes()) {
            assertThat(scenario(TABLE.after(change))).as(change.label()).isNotEqualTo(scenario(TABLE.before(change)));
        }
    }

    @Test
    void theBuiltInEstimatorsPassAndWrongOnesFail() {
        SignTable weights = only(change -> change.label().startsWith("violations.weight_error"));
        assertThat(failures(weights, ExaminedEstimators.BUILT_IN)).isEmpty();
        assertThat(failures(weights, Faults.ignoringWeights())).containsExactly("Signs");
        assertThat(failures(weights, Faults.silent())).containsExactly("Signs", "Invariances", "No drift");
    }

    @Test
    void aWrongSignALeakAndADriftEachFailTheirOwnCheck() {
        SignTable wrong = table("""
            set: {mechanisms.miscount.ratio: 2}
            effects: [{who: kin, must: rise, why: Wrong.}, {who: blend, must: not-fall, why: Wrong.}]
            """);
        assertThat(failures(wrong, ExaminedEstimators.BUILT_IN)).containsExactly("Signs", "Invariances", "No drift");
    }

    @Test
    void aMisspeltNameIsRefused() {
        assertThatThrownBy(() -> table("effects: [{who: sibs, must: fall, why: None.}]"))
                .hasMessageContaining("[sibs]");
    }

    private static List<String> failures(SignTable table, ExaminedEstimators estimators) {
        return ToleranceTest.failures(Signs.examine(LAB.examining(estimators), table));
    }

    private static SignTable only(Predicate<Change> wanted) {
        return with(TABLE.rows().stream().filter(wanted).toList());
    }

    private static SignTable table(String row) {
        return with(List.of(Settings.parse(row, "row", Path.of("")).bind(Change.class)));
    }

    private static SignTable with(List<Change> rows) {
        Node small = new Settings((Node.Mapping) TABLE.world())
                .override("population.size=5000")
                .root();
        return new SignTable(small, TABLE.variants(), TABLE.readings(), TABLE.instruments(), rows, TABLE.chapter());
    }

    private static Scenario scenario(List<String> changes) {
        return LAB.scenario(TABLE.world().inline(), changes);
    }

    /** The dotted keys that take a value, without the numbers of list items. */
    private static Stream<String> declared(Type type, String path) {
        if (type instanceof ParameterizedType generic && generic.getRawType() == List.class) {
            return declared(generic.getActualTypeArguments()[0], path);
        }
        if (type instanceof Class<?> section && section.isRecord() && section != ByCell.class) {
            return Field.visible(section).stream().flatMap(field -> declared(field.type(), join(path, field.name())));
        }
        return Stream.of(path);
    }

    private static Stream<String> written(Map<String, Node> settings, String path) {
        return settings.entrySet().stream()
                .flatMap(entry ->
                        written(entry.getValue(), join(path, entry.getKey().replaceAll("\\.\\d+", ""))));
    }

    private static Stream<String> written(Node value, String path) {
        if (value instanceof Node.Sequence list) {
            return list.items().stream().flatMap(item -> written(item, path));
        }
        return Stream.concat(
                Stream.of(path),
                value instanceof Node.Mapping section ? written(section.entries(), path) : Stream.empty());
    }

    private static String join(String path, String name) {
        return path.isEmpty() ? name : path + "." + name;
    }
}
