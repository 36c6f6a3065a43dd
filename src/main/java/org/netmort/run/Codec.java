package org.netmort.run;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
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
import org.netmort.estimation.Estimates;

/** Baselines and replicates as bytes, exactly. Only the build that wrote them reads them. */
final class Codec {
    private static final ObjectMapper JSON = new ObjectMapper()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .registerModule(new SimpleModule()
                    .addSerializer(YearMonth.class, ToStringSerializer.instance)
                    .addDeserializer(YearMonth.class, new JsonDeserializer<>() {
                        @Override
                        public YearMonth deserialize(JsonParser parser, DeserializationContext context)
                                throws IOException {
                            return YearMonth.parse(parser.getText());
                        }
                    }));

    private Codec() {}

    static byte[] encode(Baseline baseline) throws IOException {
        return JSON.writeValueAsBytes(baseline);
    }

    static Baseline baseline(byte[] bytes) throws IOException {
        return JSON.readValue(bytes, Baseline.class);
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
