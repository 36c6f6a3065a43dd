package org.netmort.core.compute;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

class IntSetTest {
    @Test
    void agreesWithTheStandardSetAsItGrows() {
        UniformRandomProvider random = new Seed(1).stream();
        IntSet set = new IntSet(0);
        Set<Integer> standard = new HashSet<>();
        for (int k = 0; k < 5000; k++) {
            int value = random.nextInt(3000);
            assertThat(set.add(value)).isEqualTo(standard.add(value));
        }
        assertThat(set.size()).isEqualTo(standard.size());
    }
}
