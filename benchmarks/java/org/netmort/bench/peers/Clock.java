package org.netmort.bench.peers;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rule that times both sides; {@code common.R} has the same one. The work is repeated for the warm-up, and then in
 * batches. The time is the median batch's mean, which counts garbage collection. Each part makes at least one call.
 */
record Clock(int warmUpSeconds, int batches, int batchSeconds) {
    static final Clock WARM = new Clock(10, 3, 1);
    static final Clock ONCE = new Clock(0, 1, 0);

    /** Keeps the compiler from discarding the work. */
    static volatile @Nullable Object result;

    static Clock parse(List<String> words) {
        return new Clock(
                Integer.parseInt(words.get(0)), Integer.parseInt(words.get(1)), Integer.parseInt(words.get(2)));
    }

    List<String> words() {
        return Stream.of(warmUpSeconds, batches, batchSeconds)
                .map(String::valueOf)
                .toList();
    }

    double seconds(Work work) {
        if (warmUpSeconds > 0) {
            batch(work, warmUpSeconds);
        }
        return IntStream.range(0, batches)
                .mapToDouble(i -> batch(work, batchSeconds))
                .sorted()
                .toArray()[batches / 2];
    }

    private static double batch(Work work, int seconds) {
        long start = System.nanoTime();
        for (int calls = 1; ; calls++) {
            result = work.run();
            double elapsed = (System.nanoTime() - start) / 1e9;
            if (elapsed >= seconds) {
                return elapsed / calls;
            }
        }
    }
}
