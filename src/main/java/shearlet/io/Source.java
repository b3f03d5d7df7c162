package shearlet.io;

import java.io.Closeable;
import java.io.IOException;
import shearlet.image.Stack;

/** An image file that is open; its planes can be read until it is closed. */
public final class Source implements Closeable {
  private final Stack stack;
  private final Closeable resource;

  public Source(Stack stack, Closeable resource) {
    this.stack = stack;
    this.resource = resource;
  }

  public Stack stack() {
    return stack;
  }

  @Override
  public void close() throws IOException {
    resource.close();
  }
}
