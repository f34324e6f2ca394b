package dev.aevum.compiler.typed;

import java.util.List;

/** The full name of a typed class. */
public final class ClassName {
  private static final List<String> TAKEN = List.of("java.", "aevum.", "dev.aevum.");

  private final String packageName;
  private final String simpleName;

  private ClassName(String packageName, String simpleName) {
    this.packageName = packageName;
    this.simpleName = simpleName;
  }

  /** Reads a name such as {@code com.example.Prices}. */
  public static ClassName parse(String name) throws TypedClassException {
    for (String part : name.split("\\.", -1)) {
      if (!part.matches("[A-Za-z_][A-Za-z0-9_]*")) {
        throw refusal(name, "write ASCII letters and digits, as in com.example.Prices");
      }
      if (JavaNames.isKeyword(part)) {
        throw refusal(name, part + " is a keyword of Java");
      }
    }
    int dot = name.lastIndexOf('.');
    String simpleName = name.substring(dot + 1);
    if (!Character.isUpperCase(simpleName.charAt(0))) {
      throw refusal(name, "its last part must start with a capital, as in com.example.Prices");
    }
    if (JavaNames.isOwnType(simpleName)) {
      throw refusal(name, "the class itself uses a type named " + simpleName);
    }
    if (TAKEN.stream().anyMatch(name::startsWith)) {
      throw refusal(name, "that package belongs to Java or to Aevum");
    }
    return new ClassName(name.substring(0, Math.max(dot, 0)), simpleName);
  }

  private static TypedClassException refusal(String name, String cause) {
    return new TypedClassException("cannot name a class '" + name + "': " + cause);
  }

  /** Empty for the unnamed package. */
  String packageName() {
    return packageName;
  }

  String simpleName() {
    return simpleName;
  }

  /** The path of its source, from the root of the sources. */
  public String sourcePath() {
    return toString().replace('.', '/') + ".java";
  }

  /** The path of the resource that holds its rule base, if that is {@link Home#RESOURCE}. */
  public String resourcePath() {
    return toString().replace('.', '/') + ".jar";
  }

  @Override
  public String toString() {
    return packageName.isEmpty() ? simpleName : packageName + "." + simpleName;
  }
}
