package dev.undercroft.cli.bench;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One line of a benchmark's result. */
record Figure(String name, double ours, double baseline, String unit) {
  String json() {
    return JsonNodeFactory.instance
        .objectNode()
        .put("name", name)
        .put("ours", rounded(ours))
        .put("baseline", rounded(baseline))
        .put("ratio", rounded(ours / baseline))
        .put("unit", unit)
        .toString();
  }

  String text() {
    BigDecimal ratio = rounded(ours / baseline);
    return String.format(
        Locale.ROOT,
        "%-28s ours %12s  baseline %12s  ratio %8s  %s",
        name,
        rounded(ours),
        rounded(baseline),
        ratio == null ? "-" : ratio,
        unit);
  }

  /** Whole numbers as they are, others to four digits; null where a ratio has no value. */
  private static @Nullable BigDecimal rounded(double value) {
    if (!Double.isFinite(value)) {
      return null;
    }
    return Math.abs(value) >= 1000 || value == Math.rint(value)
        ? BigDecimal.valueOf(Math.round(value))
        : BigDecimal.valueOf(value).round(new MathContext(4));
  }
}
