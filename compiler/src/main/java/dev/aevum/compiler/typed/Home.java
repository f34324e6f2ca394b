package dev.aevum.compiler.typed;

import java.util.Locale;

/** Where a typed class finds its rule base. Either way, several can share a class path. */
public enum Home {
  /** A library jar that is a resource beside the class, and has its name. */
  RESOURCE(
      """
      URL jar = %1$s.class.getResource("%1$s.jar");
      if (jar == null) {
        throw new IllegalStateException("the resource %1$s.jar is not beside its class");
      }
      RuleBase rules = builder.load(jar);
      """),

  /** The jar that holds the class itself, or the class path if that jar has been unpacked. */
  OWN_JAR(
      """
      CodeSource source = %1$s.class.getProtectionDomain().getCodeSource();
      URL jar = source == null ? null : source.getLocation();
      RuleBase rules =
          jar == null || jar.getPath().endsWith("/")
              ? builder.load(%1$s.class.getClassLoader())
              : builder.load(jar);
      """);

  private final String statements;

  Home(String statements) {
    this.statements = statements;
  }

  /** Statements that load {@code rules} with {@code builder}. */
  String statements(ClassName name) {
    return String.format(Locale.ROOT, statements, name.simpleName());
  }
}
