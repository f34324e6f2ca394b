package dev.aevum.runner.batch;

import dev.aevum.formats.csv.CsvError;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Watches a run of keys, and says whether they ascend as text or as numbers. */
final class KeyOrder {
  private static final Pattern NUMBER = Pattern.compile("-?\\d{1,40}(?:\\.\\d{1,40})?");

  private @Nullable String last;
  private boolean asText = true;
  private boolean asNumbers = true;
  private @Nullable String fault;

  void see(String key, long line) {
    String before = last;
    last = key;
    if (before == null || fault != null || before.equals(key)) {
      return;
    }
    asText &= before.compareTo(key) < 0;
    // 7 and 07 are two keys, so the rows of either must not lie around those of the other.
    asNumbers =
        asNumbers
            && NUMBER.matcher(before).matches()
            && NUMBER.matcher(key).matches()
            && new BigDecimal(before).compareTo(new BigDecimal(key)) < 0;
    if (!asText && !asNumbers) {
      fault = line + ": " + CsvError.quote(key) + " comes after " + CsvError.quote(before);
    }
  }

  /** The line and the keys where the order ends; null if it does not. */
  @Nullable String fault() {
    return fault;
  }

  /** Whether both runs ascend in one and the same way. */
  boolean agreesWith(KeyOrder other) {
    return (asText && other.asText) || (asNumbers && other.asNumbers);
  }
}
