package shearlet.options;

import org.jspecify.annotations.Nullable;

/** The options or arguments are wrong, whatever the image. */
public final class UsageException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public UsageException(@Nullable String message) {
    super(message);
  }
}
