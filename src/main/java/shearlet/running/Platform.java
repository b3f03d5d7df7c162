package shearlet.running;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** What differs on Windows, which has neither the launch script nor LC_ALL. */
public final class Platform {
  private Platform() {}

  private static boolean isWindows() {
    return System.getProperty("os.name", "").startsWith("Windows");
  }

  /** How the command line is given more memory. */
  static String moreMemory() {
    return isWindows() ? "java -Xmx8g -jar shearlet-cli.jar" : "JAVA_OPTS=-Xmx8g";
  }

  /** What to do about a file name that Java refuses. */
  static String nameAdvice() {
    return isWindows()
        ? "Windows allows none of < > \" | ? * in a name. If it has letters of another language, give its folder instead."
        : "If it is not ASCII, set LC_ALL to a UTF-8 locale.";
  }

  /** For stdout or stderr: UTF-8, but for the console of Windows, which has a code page. */
  // JDK 22 to 24 claim a console for a pipe too, which then gets the system's code page.
  @SuppressWarnings("SystemConsoleNull")
  public static Charset outputEncoding(String stream) {
    String console = System.getProperty("sun." + stream + ".encoding");
    if (console == null && System.console() != null) {
      console = System.getProperty(stream + ".encoding");
    }
    return isWindows() && console != null && Charset.isSupported(console)
        ? Charset.forName(console)
        : StandardCharsets.UTF_8;
  }
}
