package org.netmort.study.run.stored;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.deser.std.NumberDeserializers;
import com.fasterxml.jackson.databind.deser.std.StringDeserializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.netmort.demography.Quantity;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.run.Baseline;
import org.netmort.study.run.Replicate;
import org.netmort.survey.estimation.Estimates;

/**
 * Baselines and replicates as bytes, exactly. Every later release must read them, so the format may only grow.
 *
 * <p>A baseline is JSON that names the components of its records, and no class or package. A component that an earlier
 * release did not write is NaN, an empty list, empty text, 0 or null, unless {@link #upgrade} knows better. One that is
 * renamed needs a line there. A replicate is binary, and may gain fields only at its end.
 */
final class JournalCodec {
    private static final ObjectMapper JSON = new ObjectMapper()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .registerModule(new SimpleModule()
                    .addDeserializer(double.class, new NumberDeserializers.DoubleDeserializer(double.class, Double.NaN))
                    .addDeserializer(String.class, new StringDeserializer() {
                        @Override
                        public Object getAbsentValue(DeserializationContext context) {
                            return "";
                        }
                    })
                    .addSerializer(TargetDefinition.class, ToStringSerializer.instance)
                    .addDeserializer(
                            TargetDefinition.class,
                            fromText(name -> TargetDefinition.named(name).orElseThrow()))
                    .addSerializer(YearMonth.class, ToStringSerializer.instance)
                    .addDeserializer(YearMonth.class, fromText(YearMonth::parse)));

    static {
        JSON.configOverride(List.class).setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY));
    }

    private JournalCodec() {}

    private static <T> JsonDeserializer<T> fromText(Function<String, T> parse) {
        return new JsonDeserializer<>() {
            @Override
            public T deserialize(JsonParser parser, DeserializationContext context) throws IOException {
                return parse.apply(parser.getText());
            }
        };
    }

    /** Has Jackson study the records now, which is slow the first time. */
    static void prepare() {
        JSON.writerFor(Baseline.class);
        JSON.readerFor(Baseline.class);
    }

    static byte[] encode(Baseline baseline) throws IOException {
        return JSON.writeValueAsBytes(baseline);
    }

    static Baseline baseline(byte[] bytes) throws IOException {
        return JSON.treeToValue(upgrade(JSON.readTree(bytes)), Baseline.class);
    }

    /** Rewrites what an earlier release stored as this one would store it. */
    static JsonNode upgrade(JsonNode baseline) {
        // 1.0.0 stored a quantity as the name of its constant.
        for (JsonNode key : baseline.findParents("quantity")) {
            String name = key.path("quantity").asText();
            if (TargetDefinition.named(name).isEmpty()) {
                ((ObjectNode) key)
                        .put(
                                "quantity",
                                TargetDefinition.of(Quantity.valueOf(name)).label());
            }
        }
        // 1.0.0 listed sibling histories apart, and counted deaths in the age groups of networks with no rates by age.
        for (JsonNode checks : baseline.path("diagnostics").findValues("diagnostics")) {
            if (checks.has("siblings") && checks.path("networks") instanceof ArrayNode networks) {
                for (JsonNode network : networks) {
                    if (network.path("holdOuts").isEmpty()) {
                        ((ObjectNode) network).remove("deathsInAgeGroupsPerInterview");
                    }
                }
                ((ObjectNode) checks).remove("siblings").forEach(networks::add);
            }
        }
        for (JsonNode target : baseline.path("census").path("targets")) {
            // The truth of 1.0.0 was itself grouped, so grouping added nothing to its bias.
            if (target.path("parts") instanceof ObjectNode parts
                    && !parts.has("grouping")
                    && Stream.of("invisible", "visibility", "reporting", "selection")
                            .anyMatch(part -> parts.path(part).isNumber())) {
                parts.put("grouping", 1.0);
            }
        }
        return baseline;
    }

    static byte[] encode(Replicate replicate) throws IOException {
        ByteBuffer numbers = ByteBuffer.allocate(Double.BYTES * replicate.numbers().length);
        numbers.asDoubleBuffer().put(replicate.numbers());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(numbers.capacity() + 128);
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeInt(replicate.number());
        out.writeInt(replicate.numbers().length);
        out.write(numbers.array());
        out.writeInt(replicate.failures().size());
        for (var failure : replicate.failures().entrySet()) {
            out.writeInt(failure.getKey());
            write(out, failure.getValue());
        }
        out.writeInt(replicate.weights().size());
        for (Estimates.Weights weights : replicate.weights()) {
            write(out, weights.dataset());
            write(out, weights.weighting());
            out.writeInt(weights.respondents());
            out.writeDouble(weights.effectiveSize());
        }
        return bytes.toByteArray();
    }

    static Replicate replicate(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        int number = in.getInt();
        double[] numbers = new double[in.getInt()];
        in.asDoubleBuffer().get(numbers);
        in.position(in.position() + Double.BYTES * numbers.length);
        Map<Integer, String> failures = new TreeMap<>();
        for (int left = in.getInt(); left > 0; left--) {
            failures.put(in.getInt(), text(in));
        }
        List<Estimates.Weights> weights = new ArrayList<>();
        for (int left = in.getInt(); left > 0; left--) {
            weights.add(new Estimates.Weights(text(in), text(in), in.getInt(), in.getDouble()));
        }
        return new Replicate(number, numbers, failures, weights);
    }

    private static void write(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static String text(ByteBuffer in) {
        byte[] bytes = new byte[in.getInt()];
        in.get(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }
}
