package dev.aevum.compiler.typed;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Turns Prolog names into Java names. Callers compile against these, so the rules and the reserved
 * words must stay as they are from release to release.
 */
final class JavaNames {
  private static final Set<String> KEYWORDS =
      words(
          """
          abstract assert boolean break byte case catch char class const continue default do double
          else enum extends false final finally float for goto if implements import instanceof int
          interface long native new null package private protected public return short static
          strictfp super switch synchronized this throw throws transient true try void volatile
          while yield _""");
  private static final Set<String> OF_OBJECT =
      words("clone equals finalize getClass hashCode notify notifyAll toString wait");
  private static final Set<String> OWN_METHODS =
      words(
          """
          at close during explain given history in limit load maxInferences maxMemory of
          ruleBase stream timeout""");

  /** Every type that the generated source names, and those kept for explanations. */
  private static final Set<String> OWN_TYPES =
      words(
          """
          Answer ArithmeticException ArrayList AutoCloseable BigDecimal Boolean CodeSource
          Collections Consumer Dated Double Duration Explanation Explanations Fact Function History
          IllegalArgumentException IllegalStateException List LocalDate Long Object Objects Override
          Period Query Readers RuleBase RuleException Session Stream Streams String URL Values View""");

  private JavaNames() {}

  static boolean isKeyword(String word) {
    return KEYWORDS.contains(word);
  }

  static boolean isOwnType(String name) {
    return OWN_TYPES.contains(name);
  }

  /** The methods of entries, by Prolog name. */
  static Map<String, String> methods(List<String> names) {
    return distinct(names, name -> member(name, OWN_METHODS), UnaryOperator.identity());
  }

  /** The parameters of one method or the components of one record, by Prolog name. */
  static Map<String, String> variables(List<String> names) {
    return distinct(names, name -> member(name, Set.of()), UnaryOperator.identity());
  }

  /** The records of entries, by Prolog name. They name files, so case does not tell them apart. */
  static Map<String, String> records(List<String> names, String enclosing) {
    return distinct(names, name -> type(name, enclosing), name -> name.toLowerCase(Locale.ROOT));
  }

  /** The enums and records of declared types, by keys that give their Prolog names. */
  static Map<String, String> types(
      List<String> keys, UnaryOperator<String> prologName, Collection<String> taken) {
    return distinct(
        keys,
        key -> free(ascii(camel(prologName.apply(key), true)), "Type", taken),
        name -> name.toLowerCase(Locale.ROOT));
  }

  /** The class that makes facts. It gives way to the records of entries. */
  static String facts(Collection<String> taken) {
    return free("Facts", "_", taken);
  }

  /** The constants of one enum, by atom. */
  static Map<String, String> constants(List<String> atoms) {
    // A constant may end in _1 by itself, so rivals are numbered after two underscores.
    Map<String, String> names = distinct(atoms, JavaNames::constant, UnaryOperator.identity());
    names.replaceAll(
        (atom, name) -> name.equals(constant(atom)) ? name : name.replaceFirst("_\\d+$", "_$0"));
    return names;
  }

  private static String constant(String atom) {
    String words = atom.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", "_");
    String joined =
        Stream.of(words.split("[^\\p{L}\\p{Nd}\\p{Mn}\\p{Mc}]+", -1))
            .filter(word -> !word.isEmpty())
            .map(word -> camel(word, true))
            .collect(Collectors.joining("_"));
    return joined.isEmpty() ? "UNNAMED" : joined.replace("__", "_").toUpperCase(Locale.ROOT);
  }

  private static String free(String name, String suffix, Collection<String> taken) {
    String type = name;
    while (Stream.concat(taken.stream(), OWN_TYPES.stream()).anyMatch(type::equalsIgnoreCase)) {
      type += suffix;
    }
    return type;
  }

  private static String member(String name, Set<String> taken) {
    String camel = camel(name, false);
    return isKeyword(camel) || OF_OBJECT.contains(camel) || taken.contains(camel)
        ? camel + "_"
        : camel;
  }

  private static String type(String name, String enclosing) {
    String type = ascii(camel(name, true));
    while (type.equals(enclosing) || OWN_TYPES.stream().anyMatch(type::equalsIgnoreCase)) {
      type += "Answer";
    }
    return type;
  }

  /**
   * Numbers all the names that would be the same, in the order of their Prolog names. None keeps
   * the plain name, so a new entry breaks the calls of an old one instead of receiving them.
   */
  private static Map<String, String> distinct(
      List<String> names, UnaryOperator<String> convert, UnaryOperator<String> key) {
    Map<String, List<String>> rivals =
        names.stream().sorted().collect(Collectors.groupingBy(convert.andThen(key)));
    Map<String, String> chosen = new HashMap<>();
    for (List<String> group : rivals.values()) {
      for (int i = 0; i < group.size(); i++) {
        String name = group.get(i);
        chosen.put(name, convert.apply(name) + (group.size() == 1 ? "" : "_" + (i + 1)));
      }
    }
    return chosen;
  }

  /** The letters and digits of a name. Anything else ends a word. */
  private static String camel(String name, boolean capital) {
    StringBuilder out = new StringBuilder();
    boolean startsWord = true;
    for (int character : Normalizer.normalize(name, Normalizer.Form.NFC).codePoints().toArray()) {
      if (!Character.isLetterOrDigit(character) && !isMark(character)) {
        startsWord = true;
      } else if (Character.isSupplementaryCodePoint(character)) {
        // javac reads such a letter in code, but not in a doc comment.
        out.append(capital || !out.isEmpty() ? 'U' : 'u').append(Integer.toHexString(character));
        startsWord = false;
      } else if (startsWord) {
        boolean upper = capital || !out.isEmpty();
        out.appendCodePoint(
            upper ? Character.toUpperCase(character) : Character.toLowerCase(character));
        startsWord = false;
      } else {
        out.appendCodePoint(character);
      }
    }
    if (out.isEmpty()) {
      return capital ? "Unnamed" : "unnamed";
    }
    return Character.isJavaIdentifierStart(out.codePointAt(0)) ? out.toString() : "_" + out;
  }

  /** A class is a file, and a JVM in the plain locale can neither write nor find other names. */
  private static String ascii(String name) {
    StringBuilder out = new StringBuilder();
    String plain = Normalizer.normalize(name.replace("ß", "ss"), Normalizer.Form.NFD);
    for (int character : plain.codePoints().toArray()) {
      if (character < 0x80) {
        out.append((char) character);
      } else if (!isMark(character)) {
        out.append('U').append(Integer.toHexString(character));
      }
    }
    return out.toString().equals("_") ? "Unnamed" : out.toString();
  }

  private static boolean isMark(int character) {
    int type = Character.getType(character);
    return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
  }

  private static Set<String> words(String text) {
    return Set.of(text.split("\\s+", -1));
  }
}
