package org.netmort.core.compute;

/** A growing set of ints that are not negative, without boxing. */
public final class IntSet {
    private static final int GOLDEN = 0x9E3779B9;

    /** Each value plus one, at or after the slot of its hash; 0 where empty. */
    private int[] slots;

    private int size;

    /** With room for about so many. */
    public IntSet(int expected) {
        slots = new int[8 * Integer.highestOneBit(Math.max(1, expected))];
    }

    /** Whether the value was new. */
    public boolean add(int value) {
        int slot = (value * GOLDEN) >>> Integer.numberOfLeadingZeros(slots.length - 1);
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            if (slots[slot] == value + 1) return false;
        }
        slots[slot] = value + 1;
        if (++size > slots.length / 2) grow();
        return true;
    }

    public int size() {
        return size;
    }

    private void grow() {
        int[] old = slots;
        slots = new int[2 * old.length];
        size = 0;
        for (int held : old) {
            if (held != 0) add(held - 1);
        }
    }
}
