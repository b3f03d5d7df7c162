package shearlet.kernel.pixels;

import java.util.function.IntFunction;
import net.imglib2.type.numeric.ARGBType;
import net.imglib2.type.numeric.IntegerType;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import net.imglib2.type.numeric.real.FloatType;
import org.jspecify.annotations.Nullable;

/**
 * How a result's pixels are stored. Integer encodings round and clip, and store NaN as their lowest
 * value.
 */
public enum Encoding {
  BYTE(1, byte[]::new),
  SHORT(2, short[]::new),
  /** As ImageJ holds signed data: plus 32768. */
  SIGNED_SHORT(2, short[]::new),
  FLOAT(4, float[]::new),
  /** In files alone; in memory both are floats, as ImageJ holds them. */
  INT(4, float[]::new),
  UNSIGNED_INT(4, float[]::new),
  /** Values are 0xRRGGBB, which a float holds exactly. */
  RGB(4, int[]::new);

  public static final int OPAQUE = 0xff000000;

  /** The memory that one pixel takes. */
  public final int bytes;

  @SuppressWarnings("ImmutableEnumChecker")
  private final IntFunction<Object> arrays;

  Encoding(int bytes, IntFunction<Object> arrays) {
    this.bytes = bytes;
    this.arrays = arrays;
  }

  /** How much higher than they are values are stored. */
  public int offset() {
    return this == SIGNED_SHORT ? 32768 : 0;
  }

  public Object newArray(int length) {
    return arrays.apply(length);
  }

  /** Stores {@code count} values from {@code from} on in an array of this encoding. */
  public void store(float[] row, int from, int count, Object array, int at) {
    if (array instanceof float[]) {
      System.arraycopy(row, from, array, at, count);
    } else if (this == BYTE) {
      byte[] out = (byte[]) array;
      for (int i = 0; i < count; i++) {
        out[at + i] = (byte) clip(row[from + i], 0xff);
      }
    } else if (this == RGB) {
      int[] out = (int[]) array;
      for (int i = 0; i < count; i++) {
        out[at + i] = OPAQUE | (int) row[from + i];
      }
    } else {
      short[] out = (short[]) array;
      int offset = offset();
      for (int i = 0; i < count; i++) {
        out[at + i] = (short) clip(row[from + i] + offset, 0xffff);
      }
    }
  }

  /** The encoding that stores as a type of imglib2 does, if there is one. */
  public static @Nullable Encoding storing(Object type) {
    Class<?> kind = type.getClass();
    if (kind == UnsignedByteType.class || kind == UnsignedShortType.class) {
      return kind == UnsignedByteType.class ? BYTE : SHORT;
    }
    return kind == FloatType.class ? FLOAT : kind == ARGBType.class ? RGB : null;
  }

  /** Stores one value by the same rules in a pixel of any real type, or a colour. */
  public static void set(Object pixel, float value) {
    if (pixel instanceof ARGBType) {
      ((ARGBType) pixel).set(OPAQUE | (int) value);
    } else if (pixel instanceof IntegerType) {
      RealType<?> whole = (RealType<?>) pixel;
      whole.setReal(
          value > whole.getMinValue() ? Math.min(value, whole.getMaxValue()) : whole.getMinValue());
    } else {
      ((RealType<?>) pixel).setReal(value);
    }
  }

  /** The nearest integer from 0 to {@code most}. */
  public static int clip(float value, int most) {
    return Math.max(0, Math.min(most, (int) (value + 0.5f)));
  }
}
