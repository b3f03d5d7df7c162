package shearlet.transforms.subdivision;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import shearlet.transforms.algebra.Laurent;
import shearlet.transforms.algebra.Rational;

/** A mask b on the line, for dilation 2, centred on 0. */
public final class LineMask {
  public static final int MOST_TAPS = 15;
  public static final String DEFAULT = "four-point";

  private static final String NUMBER =
      "[+-]?(?:\\d{1,18}(?:\\.\\d{0,18})?|\\.\\d{1,18})(?:[eE][+-]?[01]?\\d)?";
  private static final Pattern TAP = Pattern.compile("(" + NUMBER + ")(?:/(" + NUMBER + "))?");
  private static final Map<String, String> NAMED = new LinkedHashMap<>();

  static {
    NAMED.put("two-point", "1/2,1,1/2");
    NAMED.put(DEFAULT, "-1/16,0,9/16,1,9/16,0,-1/16");
    NAMED.put("six-point", "3/256,0,-25/256,0,150/256,1,150/256,0,-25/256,0,3/256");
    NAMED.put("linear-spline", "1/2,1,1/2");
    NAMED.put("quadratic-spline", "0,1/4,3/4,3/4,1/4");
    NAMED.put("cubic-spline", "1/8,4/8,6/8,4/8,1/8");
    NAMED.put("quintic-spline", "1/32,6/32,15/32,20/32,15/32,6/32,1/32");
  }

  /** The mask b, along x. */
  public final Laurent symbol;

  private final String text;

  private LineMask(Laurent symbol, String text) {
    this.symbol = symbol;
    this.text = text;
  }

  public static Set<String> names() {
    return Collections.unmodifiableSet(NAMED.keySet());
  }

  /** Reads a name, or an odd number of fractions or decimals between commas. */
  public static LineMask parse(String typed) {
    String text = TypedList.tidy(typed).toLowerCase(Locale.ROOT);
    List<String> taps = TypedList.split(NAMED.getOrDefault(text, text));
    if (taps.size() > MOST_TAPS) {
      throw new IllegalArgumentException(
          "The mask has " + taps.size() + " taps; the longest accepted has " + MOST_TAPS + ".");
    }
    Laurent symbol = Laurent.ZERO;
    for (int i = 0; i < taps.size(); i++) {
      symbol = symbol.plus(Laurent.monomial(i - taps.size() / 2, 0, tap(taps.get(i))));
    }
    if (taps.size() % 2 == 0) {
      throw new IllegalArgumentException(
          "The mask has " + taps.size() + " taps, and so no centre; put a 0 at one end.");
    }
    return new LineMask(symbol, NAMED.containsKey(text) ? text : String.join(",", taps));
  }

  private static Rational tap(String text) {
    Matcher matcher = TAP.matcher(text);
    if (!matcher.matches()
        || (matcher.group(2) != null && new BigDecimal(matcher.group(2)).signum() == 0)) {
      throw new IllegalArgumentException(
          String.format(
              "'%s' is not a tap of a mask. Give fractions or decimals of at most 18 digits between commas, such as -1/16,0,9/16,1,9/16,0,-1/16, or one of %s.",
              text, String.join(", ", names())));
    }
    Rational top = Rational.of(new BigDecimal(matcher.group(1)));
    return matcher.group(2) == null ? top : top.over(Rational.of(new BigDecimal(matcher.group(2))));
  }

  /** Lemma 4.15's mask for dilation 4: b applied to itself. */
  public Laurent twice() {
    return symbol.times(symbol.mapped(2, 0, 0, 1));
  }

  /** b(1), b(3) and so on: what a symmetric mask gives the samples to either side of a midpoint. */
  public double[] midpointWeights() {
    List<Laurent.Term> odd = symbol.filter(term -> term.x % 2 == 1).terms();
    double[] weights = new double[odd.stream().mapToInt(term -> term.x / 2 + 1).max().orElse(0)];
    odd.forEach(term -> weights[term.x / 2] = symbol.value(term).toDouble());
    return weights;
  }

  /** Whether b(2m) is 1 at m = 0 and otherwise 0, so that old samples are kept. */
  public boolean isInterpolatory() {
    return symbol.filter(term -> term.x % 2 == 0).isSameAs(Laurent.ONE);
  }

  @Override
  public String toString() {
    return text;
  }
}
