package dev.aevum.engine.syntax;

/** Spells atoms so that they read back. */
public final class AtomText {
  private AtomText() {}

  /** The name itself if it reads as one atom, else the name in quotes. */
  public static String quotedIfNeeded(String name) {
    return isBare(name) ? name : quoted(name);
  }

  private static boolean isBare(String name) {
    if (name.isEmpty() || name.equals(".") || name.contains("/*")) {
      return false;
    }
    boolean word = Characters.startsName(name.codePointAt(0));
    for (int i = 0; i < name.length(); i = name.offsetByCodePoints(i, 1)) {
      int c = name.codePointAt(i);
      if (!(word ? Characters.isAlphanumeric(c) : Characters.isSymbol(c))) {
        return name.equals("[]") || name.equals("{}") || name.equals("!") || name.equals(";");
      }
    }
    return true;
  }

  private static String quoted(String name) {
    StringBuilder text = new StringBuilder("'");
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      int escape = "\\'\n\t\r\b\f\007\013".indexOf(c);
      if (escape >= 0) {
        text.append('\\').append("\\'ntrbfav".charAt(escape));
      } else if (Characters.isVisible(c)) {
        text.append(c);
      } else {
        text.append("\\x").append(Integer.toHexString(c)).append('\\');
      }
    }
    return text.append('\'').toString();
  }

  /** The name that {@code numbervars/3} gives a number: A to Z, then A1 to Z1, and so on. */
  public static String variableName(long number) {
    String letter = Character.toString('A' + (int) (number % 26));
    return number < 26 ? letter : letter + number / 26;
  }
}
