package dev.aevum.runner.option;

import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runtime.program.FileNames;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;

/** Reads the values of options. A bad one is a {@link CommandFailure} that shows a good one. */
public final class OptionValues {
  private static final String[] UNITS = {"ms", "s", "m", "h", ""};
  private static final long[] MILLISECONDS = {1, 1000, 60_000, 3_600_000, 1000};

  private OptionValues() {}

  public static long count(String option, String text) {
    if (isDecimal(text) && text.indexOf('.') < 0 && new BigInteger(text).signum() > 0) {
      return clamp(new BigInteger(text));
    }
    throw CommandFailure.badInput(option + " needs a whole number above 0, not '" + text + "'");
  }

  public static int within(String option, String text, int least, int most) {
    long value = isDecimal(text) && text.indexOf('.') < 0 ? clamp(new BigInteger(text)) : -1;
    if (value < least || value > most) {
      throw CommandFailure.badInput(
          option + " needs a whole number from " + least + " to " + most + ", not '" + text + "'");
    }
    return (int) value;
  }

  public static Path file(String name) {
    try {
      return FileNames.path(name);
    } catch (InvalidPathException e) {
      throw CommandFailure.badInput("cannot use the file name " + name + ": " + e.getReason());
    }
  }

  public static long nanoseconds(String option, String text) {
    for (int i = 0; i < UNITS.length; i++) {
      String number = text.substring(0, Math.max(0, text.length() - UNITS[i].length()));
      if (text.endsWith(UNITS[i]) && isDecimal(number) && new BigDecimal(number).signum() > 0) {
        BigDecimal unit = BigDecimal.valueOf(MILLISECONDS[i] * 1_000_000);
        return clamp(new BigDecimal(number).multiply(unit).toBigInteger());
      }
    }
    throw CommandFailure.badInput(
        option + " needs a duration above 0, such as 500ms, 5s or 2m, not '" + text + "'");
  }

  /** A number of bytes, with an optional k, m or g, to which b may be added, in either case. */
  public static long bytes(String option, String text) {
    String size = text.toLowerCase(Locale.ROOT);
    size = size.endsWith("b") ? size.substring(0, size.length() - 1) : size;
    int power = size.isEmpty() ? 0 : "kmg".indexOf(size.charAt(size.length() - 1)) + 1;
    String number = power == 0 ? size : size.substring(0, size.length() - 1);
    if (isDecimal(number)) {
      BigInteger bytes =
          new BigDecimal(number).multiply(BigDecimal.valueOf(1L << (10 * power))).toBigInteger();
      if (bytes.signum() > 0) {
        return clamp(bytes);
      }
    }
    throw CommandFailure.badInput(
        option + " needs a size above 0, such as 512k, 64m or 2g, not '" + text + "'");
  }

  /** Whether the text is digits, with at most one point between them. */
  static boolean isDecimal(String text) {
    int point = text.indexOf('.');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c < '0' || c > '9') && (i != point || i == 0 || i == text.length() - 1)) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  private static long clamp(BigInteger value) {
    return value.bitLength() < Long.SIZE ? value.longValue() : Long.MAX_VALUE;
  }
}
