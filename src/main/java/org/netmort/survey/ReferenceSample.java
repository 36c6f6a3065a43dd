package org.netmort.survey;

import java.util.List;

/** A probability sample of the frame, against which a quota sample is weighted. */
public record ReferenceSample(Design design, List<Variable> variables) {}
