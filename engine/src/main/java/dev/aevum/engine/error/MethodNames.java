package dev.aevum.engine.error;

/** Names the methods of predicates so that profilers show rules, and errors can find theirs. */
public final class MethodNames {
  private static final String FORBIDDEN = ".;[/<>%#$";
  private static final int LONGEST = 300;

  private MethodNames() {}

  /** The method for a predicate such as {@code shop:price/2}, made distinct by a number. */
  public static String of(String predicate, int number) {
    StringBuilder name = new StringBuilder();
    int slash = predicate.lastIndexOf('/');
    for (int i = 0; i < Math.min(predicate.length(), LONGEST); i++) {
      char c = predicate.charAt(i);
      if (i == slash) {
        name.append('#');
      } else if (FORBIDDEN.indexOf(c) >= 0) {
        name.append('%').append(Integer.toHexString(c));
      } else {
        name.append(c);
      }
    }
    return name.append('$').append(number).toString();
  }

  /** The predicate that a method belongs to, without what tells its versions apart. */
  public static String predicate(String method) {
    StringBuilder name = new StringBuilder();
    boolean inArity = false;
    for (int i = 0; i < method.length(); i++) {
      char c = method.charAt(i);
      if (c == '$' || (inArity && !Character.isDigit(c))) {
        break;
      } else if (c == '%') {
        name.append((char) Integer.parseInt(method, i + 1, i + 3, 16));
        i += 2;
      } else {
        name.append(c == '#' ? '/' : c);
        inArity |= c == '#';
      }
    }
    return name.toString();
  }
}
