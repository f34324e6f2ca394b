package dev.aevum.compiler.typed;

import dev.aevum.compiler.pack.Dependency;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** Makes the class files of a typed class, for the jar that holds its program. */
public final class TypedClasses {
  private TypedClasses() {}

  /** The class files by path. One JDK always gives the same bytes. */
  public static Map<String, byte[]> compile(Map<String, byte[]> program, ClassName name)
      throws TypedClassException, IOException {
    // Asked before Javac is loaded, because a JRE may lack javax.tools as well.
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      throw new TypedClassException(
          "a typed class needs a JDK, and the Java in "
              + System.getProperty("java.home")
              + " has no compiler; set JAVA_HOME, or print the source with --emit java");
    }
    Path api = new Dependency("aevum-engine", "dev/aevum/api/RuleBase.class").locate();
    return Javac.compile(name, TypedSource.write(program, name, Home.OWN_JAR), api);
  }
}
