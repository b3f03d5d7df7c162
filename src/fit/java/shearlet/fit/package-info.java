/**
 * Fits the readouts to generated scenes, and scores the product on labelled images. Not shipped.
 */
package shearlet.fit;
