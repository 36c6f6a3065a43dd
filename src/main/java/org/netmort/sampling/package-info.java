/**
 * Sample designs, which choose rows from a census of the simulated world, and the errors of their weights. Uses {@code
 * world} and {@code survey}. Start at {@link org.netmort.sampling.SamplingDesign}; a survey beside the main one asks for
 * its sample with a {@link org.netmort.sampling.SampleRequest}.
 */
package org.netmort.sampling;
