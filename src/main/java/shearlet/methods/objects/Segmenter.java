package shearlet.methods.objects;

import shearlet.kernel.tiles.Job;

/** One way to find objects, with what it has estimated for a plane or a stack. */
interface Segmenter {
  /** How many times it halves the image. */
  int level();

  /** The objects of the slices, in the selection's box. */
  Partition partition(Slices slices, Job job);
}
