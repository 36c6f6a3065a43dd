/**
 * {@code netmort plan}: the smallest or cheapest survey that meets a goal, found by simulation. It learns of estimators,
 * quantities, instruments and designs from their definitions. Start at {@link org.netmort.study.plan.Planner}, which
 * gives each {@code DesignChoice} a {@code Search}; {@code PlanReport} and {@code PlanFiles} write the result.
 */
package org.netmort.study.plan;
