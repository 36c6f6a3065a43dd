package org.netmort.study.run;

/** Hears how a run is getting on. */
public interface Progress {
    Progress NONE = new Progress() {};
    /** The surveys that the work holds, and how many of them an earlier attempt has done. */
    default void begin(long surveys, long done) {}

    /** What is being done now, in a few words. */
    default void stage(String what) {}

    /** Some more surveys are done. */
    default void advance(int surveys) {}
}
