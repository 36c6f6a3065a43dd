/**
 * What an analyst holds: respondents, a design, answers, the choices of method, and checks that need no truth. It uses
 * only {@code core} and {@code demography}, and knows no instrument. Start at {@link Survey} and {@link AnswerSet}.
 */
package org.netmort.survey;
