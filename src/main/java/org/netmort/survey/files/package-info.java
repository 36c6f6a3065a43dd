/**
 * Reads and writes what all surveys share: interviews, design, weighting and coded answers. It may use {@code survey}
 * and its other packages, and no instrument. Start with {@link org.netmort.survey.files.InstrumentFiles}.
 */
package org.netmort.survey.files;
