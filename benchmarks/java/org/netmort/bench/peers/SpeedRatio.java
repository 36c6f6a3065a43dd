package org.netmort.bench.peers;

/**
 * One ratio against its target.
 *
 * @param value netmort's time or memory
 * @param other that of what it is set against; NaN where either could not be measured
 * @param disagreement how the two sides' answers differ; empty if they agree
 */
public record SpeedRatio(
        PeerComparison comparison,
        String work,
        double value,
        String against,
        double other,
        Goal goal,
        double target,
        String disagreement) {
    /** What is asked of the ratio. */
    public enum Goal {
        /** At least so many times faster than the other. */
        FASTER,
        /** At most so many times the other's time. */
        TIME,
        /** At most so many times the other's memory. */
        MEMORY
    }

    /** NaN if the two sides did not do the same work. */
    public double ratio() {
        if (!disagreement.isEmpty()) {
            return Double.NaN;
        }
        return goal == Goal.FASTER ? other / value : value / other;
    }

    public boolean isMet() {
        return goal == Goal.FASTER ? ratio() >= target : ratio() <= target;
    }
}
