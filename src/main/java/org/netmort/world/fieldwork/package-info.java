/**
 * What all interviews share: their days, their interviewers and the errors of recall. It uses {@code world.population},
 * and knows no question. Start with {@link org.netmort.world.fieldwork.Fieldwork}.
 */
package org.netmort.world.fieldwork;
