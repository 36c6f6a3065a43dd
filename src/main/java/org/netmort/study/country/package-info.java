/** Takes one country's rates by year from the United Nations' World Population Prospects, in a folder or by download. */
package org.netmort.study.country;
