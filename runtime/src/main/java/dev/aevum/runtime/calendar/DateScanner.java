package dev.aevum.runtime.calendar;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the pieces that dates are written in: numbers, names of months, times of day and offsets.
 * Time literals, cells of tables and {@code parse_time/3} each put them together by a grammar of
 * their own, and each judge whether the values are in range.
 */
public final class DateScanner {
  /** Stands for a field that is not written. */
  public static final int ABSENT = -1;

  private static final int MAX_DIGITS = 12;
  private static final int NANO_DIGITS = 9;

  private final String text;
  private int position;
  private int width;

  /**
   * What follows the hours in a time of day, such as {@code :30:15.25}.
   *
   * @param minutes or {@link #ABSENT}
   * @param seconds or {@link #ABSENT}
   * @param fraction the digits of the fraction of a second, if any
   */
  public record PastTheHour(int minutes, int seconds, String fraction) {
    public int nanos() {
      return Integer.parseInt((fraction + "0".repeat(NANO_DIGITS)).substring(0, NANO_DIGITS));
    }
  }

  /** How far a written time is ahead of UTC, if the sign is 1, or behind it, if that is -1. */
  public record Offset(int sign, int hours, int minutes) {
    public int seconds() {
      return sign * (3600 * hours + 60 * minutes);
    }
  }

  public DateScanner(String text, int start) {
    this.text = text;
    position = start;
  }

  /**
   * The number, from 1, of the name that comes next, in either case and whole or cut to three
   * letters or more; else 0.
   */
  public int name(List<String> names) {
    int length = 0;
    while (Character.isLetter(peek(length))) {
      length++;
    }
    for (int i = 0; length >= 3 && i < names.size(); i++) {
      if (text.regionMatches(true, position, names.get(i), 0, length)) {
        position += length;
        return i + 1;
      }
    }
    return 0;
  }

  /** Reads as much of {@code :MM:SS.fraction} as comes next, or of {@code MMSS} if compact. */
  public PastTheHour pastTheHour(boolean compact) {
    int minutes = twoDigitsAfter(':', compact);
    int seconds = minutes == ABSENT ? ABSENT : twoDigitsAfter(':', compact);
    if (seconds == ABSENT || !atDecimalMark() || !isDigit(1)) {
      return new PastTheHour(minutes, seconds, "");
    }
    int start = ++position;
    digits();
    return new PastTheHour(minutes, seconds, text.substring(start, position));
  }

  /**
   * Reads {@code +HH}, {@code +HHMM} or {@code +HH:MM}, with either sign. Null for anything else,
   * of which a part may then have been read.
   */
  public @Nullable Offset offset(int mostHourDigits) {
    int sign = accept('-') ? -1 : 1;
    if (sign > 0 && !accept('+')) {
      return null;
    }
    int number = (int) digits();
    if (width == 4) {
      return new Offset(sign, number / 100, number % 100);
    }
    if (width < 2 || width > mostHourDigits) {
      return null;
    }
    int minutes = peek(0) == ':' ? twoDigitsAfter(':', false) : 0;
    return minutes == ABSENT ? null : new Offset(sign, number, minutes);
  }

  /**
   * Reads a separator and a field of two digits; else nothing, and gives {@link #ABSENT}. In a
   * compact spelling the separator may be missing, and the digits of the next field may follow.
   */
  public int twoDigitsAfter(char separator, boolean compact) {
    int skipped = peek(0) == separator ? 1 : 0;
    if (!isDigit(skipped)
        || !isDigit(skipped + 1)
        || (!compact && (skipped == 0 || isDigit(skipped + 2)))) {
      return ABSENT;
    }
    position += skipped;
    return fixedDigits(2);
  }

  /** Reads so many digits, whatever follows them; {@link #ABSENT} if there are fewer. */
  public int fixedDigits(int count) {
    int value = 0;
    for (int i = 0; i < count; i++) {
      if (!isDigit(i)) {
        return ABSENT;
      }
      value = 10 * value + (peek(i) - '0');
    }
    position += count;
    return value;
  }

  /** Reads a run of digits. The value of a very long one is only known to be too large. */
  public long digits() {
    long value = 0;
    for (width = 0; isDigit(0); width++, position++) {
      if (width < MAX_DIGITS) {
        value = 10 * value + (peek(0) - '0');
      }
    }
    return value;
  }

  /** The length of the last run of {@link #digits}. */
  public int width() {
    return width;
  }

  public boolean accept(char wanted) {
    boolean found = peek(0) == wanted;
    position += found ? 1 : 0;
    return found;
  }

  /** As {@link #accept}, in either case. */
  public boolean acceptWord(String word) {
    boolean found = text.regionMatches(true, position, word, 0, word.length());
    position += found ? word.length() : 0;
    return found;
  }

  public boolean atEnd() {
    return position == text.length();
  }

  boolean atDecimalMark() {
    return peek(0) == '.' || peek(0) == ',';
  }

  boolean isDigit(int ahead) {
    return peek(ahead) >= '0' && peek(ahead) <= '9';
  }

  char peek(int ahead) {
    return position + ahead < text.length() ? text.charAt(position + ahead) : '\0';
  }
}
