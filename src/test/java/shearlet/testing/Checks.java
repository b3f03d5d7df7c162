package shearlet.testing;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.function.Executable;

/** Assertions that say more than assertTrue does when they fail. */
public final class Checks {
  private Checks() {}

  public static void assertBelow(double limit, double value) {
    assertTrue(value < limit, value + " is not below " + limit);
  }

  public static void assertAbove(double limit, double value) {
    assertTrue(value > limit, value + " is not above " + limit);
  }

  public static void assertSays(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), "no '" + part + "' in: " + text);
    }
  }

  public static void assertRefused(Executable action, String... reasons) {
    assertSays(assertThrows(IllegalArgumentException.class, action).getMessage(), reasons);
  }
}
