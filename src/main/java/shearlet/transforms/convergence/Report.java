package shearlet.transforms.convergence;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import shearlet.transforms.algebra.Laurent;
import shearlet.transforms.algebra.Rational;

/** Puts a {@link Convergence} into words. */
final class Report {
  private final Convergence found;
  private final StringJoiner lines = new StringJoiner("\n");

  Report(Convergence found) {
    this.found = found;
  }

  String text() {
    if (found.degree >= 0) {
      addRepresentations();
    }
    lines.add("Shears: " + Arrays.toString(found.shears));
    lines.add("Interpolatory: " + (found.isInterpolatory() ? "yes" : "no"));
    if (found.degree < 0) {
      lines.add("Sum rule: fails. Every coset must sum to 1 (Lemma 4.3).");
      for (int shear : found.shears) {
        lines.add("  Coset sums of a_" + shear + ": " + SumRules.sums(found.scheme.mask(shear)));
      }
      lines.add("Polynomials reproduced: none");
    } else {
      lines.add("Sum rule: holds");
      lines.add("Polynomials reproduced (Theorem 4.13): up to degree " + found.degree);
      addBounds();
    }
    return lines.add("Verdict: " + found.verdict().name().toLowerCase(Locale.ROOT)).toString();
  }

  private void addBounds() {
    for (int n = 1; n <= found.norms.size(); n++) {
      Rational norm = found.norms.get(n - 1);
      String value =
          found.exactNorms
              ? String.format(Locale.ROOT, "%.7f = %s", norm.toDouble(), norm)
              : String.format(Locale.ROOT, "at most %.7f", Math.ceil(1e7 * norm.toDouble()) / 1e7);
      lines.add("Restricted norm, paths of length " + n + ": " + value);
    }
    lines.add(
        String.format(
            Locale.ROOT,
            "Restricted joint spectral radius (Theorem 4.14): at least %.4f, at most %.4f",
            Math.floor(1e4 * found.lowerBound()) / 1e4,
            found.upperBound()));
    if (found.verdict() == Convergence.Verdict.UNDECIDED) {
      lines.add("The bounds lie either side of 1, and longer paths would take too long.");
    }
  }

  private void addRepresentations() {
    lines.add("Representation masks (Corollary 4.9), as row y: from column x, the coefficients");
    for (int shear : found.shears) {
      Laurent[][] matrix = SumRules.representation(found.scheme.mask(shear), shear);
      for (int i = 0; i < 4; i++) {
        Laurent entry = matrix[i / 2][i % 2];
        lines.add(
            String.format("B_%s[%s,%s]", shear, i / 2 + 1, i % 2 + 1)
                + (entry.terms().isEmpty() ? " = 0" : ""));
        entry.terms().stream()
            .collect(Collectors.groupingBy(term -> term.y, TreeMap::new, Collectors.toList()))
            .forEach((y, row) -> addRow(entry, y, row));
      }
    }
  }

  private void addRow(Laurent entry, int y, List<Laurent.Term> row) {
    StringBuilder line = new StringBuilder("  row " + y + ": from " + row.get(0).x + ",");
    int x = row.get(0).x;
    for (Laurent.Term term : row) {
      for (; x < term.x; x++) {
        line.append(" 0");
      }
      line.append(' ').append(entry.value(term));
      x++;
    }
    lines.add(line);
  }
}
