package shearlet.api;

import net.imglib2.img.Img;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.real.FloatType;

/** The edges of a stack in 3-D. Each result is computed when it is first asked for. */
public final class SurfaceMap {
  private final CurveMap surfaces;

  SurfaceMap(Call call) {
    surfaces = new CurveMap(call);
  }

  /** At each voxel the height of the step, in the image's values. */
  public Img<FloatType> strength() {
    return surfaces.strength();
  }

  /** 255 on surfaces one voxel thin, and 0 elsewhere. */
  public Img<UnsignedByteType> mask() {
    return surfaces.mask();
  }
}
