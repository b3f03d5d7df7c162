package shearlet.methods.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import shearlet.kernel.Box;
import shearlet.kernel.FilledPlane;
import shearlet.kernel.Job;
import shearlet.kernel.Patch;
import shearlet.kernel.Plane;
import shearlet.kernel.Region;
import shearlet.kernel.Sink;

/** One plane to be searched for structure: a grey channel or several colours, and the selection. */
public final class Scene {
  private final List<FilledPlane> channels = new ArrayList<>();
  private final Region region;
  private final float unit;

  public Scene(List<? extends Plane> planes, Region region, Job job) {
    this.region = region;
    float largest = 0;
    for (Plane plane : planes) {
      FilledPlane channel = FilledPlane.of(plane, job.part(1.0 / planes.size()));
      channels.add(channel);
      largest = Math.max(largest, channel.max() > channel.min() ? channel.unit() : 0);
    }
    unit = largest > 0 ? largest : 1;
  }

  public Box bounds() {
    return channels.get(0).bounds();
  }

  public Region region() {
    return region;
  }

  public List<FilledPlane> channels() {
    return Collections.unmodifiableList(channels);
  }

  /** What 1 in a {@link #normalised} channel is in the image's values. */
  public float unit() {
    return unit;
  }

  /**
   * A channel moved to start at 0 and divided by the unit, so that rounding and squares stay small.
   */
  public Plane normalised(int channel) {
    return channels.get(channel).rescaled(channels.get(channel).min(), 1 / unit);
  }

  /** A sink that writes 0 outside the selection and {@code mark} where data is missing. */
  public Sink masking(Sink sink, float mark) {
    Sink masked = region.clip(sink, Patch::new);
    for (FilledPlane channel : channels) {
      masked = channel.keepMissing(masked, 1, mark);
    }
    return masked;
  }

  /** Tells which pixels of a box inside the bounds are both selected and not missing. */
  public Region.Shape usable(Box box) {
    Region.Shape usable = region::contains;
    for (FilledPlane channel : channels) {
      if (channel.hasMissing()) {
        Region.Shape before = usable;
        Patch raw = channel.raw().read(box);
        usable = (x, y) -> before.contains(x, y) && Float.isFinite(raw.get(x, y));
      }
    }
    return usable;
  }

  /** A copy of a part of the selection's box. */
  Scene copy(Box part, Job job) {
    List<Plane> copies = new ArrayList<>();
    for (FilledPlane channel : channels) {
      copies.add(channel.raw().read(part).shift(-part.x, -part.y));
    }
    return new Scene(copies, region.crop(part), job);
  }
}
