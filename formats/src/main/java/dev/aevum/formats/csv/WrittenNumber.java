package dev.aevum.formats.csv;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as a spreadsheet shows it, with its value under each decimal mark that fits.
 *
 * @param currency its currency sign, or nothing
 */
record WrittenNumber(
    @Nullable BigDecimal withPoint,
    @Nullable BigDecimal withComma,
    boolean scientific,
    boolean percent,
    String currency) {
  private static final int LONGEST = 1000;
  private static final Pattern SPACES = Pattern.compile("[\\p{Zs}'’]");
  private static final Pattern PARTS =
      Pattern.compile(
          "(?<before>[-+(\\p{Sc} ]*+)(?<digits>[\\d.,][\\d., ]*?)"
              + "(?<exponent>[eE][-+]?\\d{1,3})?(?<after>[-%)\\p{Sc} ]*+)");
  private static final Pattern SIGNS = Pattern.compile("\\+?%?|-%?|%?-|\\(%?\\)|\\(\\)%");
  private static final Pattern POINT = layout(',', '.');
  private static final Pattern COMMA = layout('.', ',');

  /** Digits in groups of three or in the Indian way, or in no groups; then perhaps decimals. */
  private static Pattern layout(char grouping, char mark) {
    String threes = "[1-9]\\d{0,2}([" + grouping + " ])\\d{3}(?:\\1\\d{3})*+";
    String indian = "[1-9]\\d?(?:[" + grouping + "]\\d\\d)+[" + grouping + "]\\d{3}";
    return Pattern.compile(
        "(?=.?\\d)(?:\\d*|" + threes + "|" + indian + ")(?:[" + mark + "]\\d*)?");
  }

  /** Null if the text is no number under either mark. */
  static @Nullable WrittenNumber parse(String text) {
    if (text.length() > LONGEST) {
      return null;
    }
    if (isPlain(text)) {
      BigDecimal value = new BigDecimal(text);
      return new WrittenNumber(value, value.scale() == 0 ? value : null, false, false, "");
    }
    String spaced =
        SPACES.matcher(narrow(text)).replaceAll(" ").replace('−', '-').replace('–', '-');
    Matcher parts = PARTS.matcher(spaced);
    if (!parts.matches()) {
      return null;
    }
    StringBuilder signs = new StringBuilder();
    StringBuilder currency = new StringBuilder();
    (parts.group("before") + parts.group("after"))
        .replace(" ", "")
        .codePoints()
        .forEach(
            c ->
                (Character.getType(c) == Character.CURRENCY_SYMBOL ? currency : signs)
                    .appendCodePoint(c));
    if (!SIGNS.matcher(signs).matches()) {
      return null;
    }
    String sign = signs.indexOf("-") >= 0 || signs.indexOf("(") >= 0 ? "-" : "";
    String digits = parts.group("digits");
    String exponent = Objects.requireNonNullElse(parts.group("exponent"), "");
    String joined = sign + digits.replace(" ", "") + exponent;
    BigDecimal point =
        POINT.matcher(digits).matches() ? new BigDecimal(joined.replace(",", "")) : null;
    BigDecimal comma =
        COMMA.matcher(digits).matches() && (exponent.isEmpty() || !digits.contains("."))
            ? new BigDecimal(joined.replace(".", "").replace(',', '.'))
            : null;
    return point == null && comma == null
        ? null
        : new WrittenNumber(
            point, comma, !exponent.isEmpty(), signs.indexOf("%") >= 0, currency.toString());
  }

  /** Replaces the full-width forms that East Asian keyboards type with those of ASCII. */
  static String narrow(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (characters[i] >= '！' && characters[i] <= '～') {
        characters[i] = (char) (characters[i] - '！' + '!');
      }
    }
    return new String(characters);
  }

  /** Whether a text is digits with at most a point that cannot be separating thousands. */
  private static boolean isPlain(String text) {
    int first = text.startsWith("-") ? 1 : 0;
    int point = text.indexOf('.');
    for (int i = first; i < text.length(); i++) {
      if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
        return false;
      }
    }
    int decimals = text.length() - point - 1;
    return point < 0 ? text.length() > first : decimals > 0 && decimals != 3;
  }

  /** The only decimal mark that fits, or null if both do. */
  TableSpelling.@Nullable DecimalMark onlyMark() {
    if (withPoint == null) {
      return TableSpelling.DecimalMark.COMMA;
    }
    return withComma == null ? TableSpelling.DecimalMark.POINT : null;
  }

  /** Whether it is above 1 and has no percent sign. */
  boolean isBare() {
    BigDecimal value = withPoint == null ? withComma : withPoint;
    return !percent && value != null && value.abs().compareTo(BigDecimal.ONE) > 0;
  }

  boolean isAmbiguous() {
    return withPoint != null && withComma != null && withPoint.compareTo(withComma) != 0;
  }

  @Nullable BigDecimal with(TableSpelling.DecimalMark mark) {
    return mark == TableSpelling.DecimalMark.POINT ? withPoint : withComma;
  }
}
