/**
 * Random scenes whose answers are known. Every property is drawn from a wide range, so that no one
 * look can be learnt. The numbers in this package are those ranges; a typical structure's contrast
 * is 1, and lengths are in pixels.
 */
package shearlet.fit.scenes;
