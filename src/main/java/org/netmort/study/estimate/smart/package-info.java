/**
 * The figures of a SMART report on one household survey: its rates, pyramid, causes of death and checks of quality. It
 * may use {@code instrument} and all below it. Start with {@link org.netmort.study.estimate.smart.SmartFindings}.
 */
package org.netmort.study.estimate.smart;
