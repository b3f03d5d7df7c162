/**
 * Steps in brightness, from the coefficients of sheared atoms alone. {@link
 * shearlet.methods.edges.steps.StepMap} serves planes, and {@link
 * shearlet.methods.edges.steps.StepSlice} stacks.
 */
@NullMarked
package shearlet.methods.edges.steps;

import org.jspecify.annotations.NullMarked;
