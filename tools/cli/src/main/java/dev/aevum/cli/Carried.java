package dev.aevum.cli;

import dev.aevum.compiler.Compilation;
import dev.aevum.compiler.pack.Dependency;
import dev.aevum.engine.load.Programs;
import dev.aevum.runtime.program.Image;
import dev.aevum.runtime.program.MemoryLoader;
import java.util.ArrayList;
import java.util.List;

/** The libraries that a self-contained jar carries, which depend on what its program declares. */
final class Carried {
  private static final List<Dependency> ALWAYS =
      List.of(
          new Dependency("aevum-runtime", "dev/aevum/runtime/program/Program.class"),
          new Dependency("aevum-store-model", "dev/aevum/store/model/Stores.class"),
          new Dependency("aevum-engine", "dev/aevum/api/RuleBase.class"),
          new Dependency("aevum-stdlib", Image.LIBRARY),
          new Dependency("aevum-formats", "dev/aevum/formats/csv/CsvReader.class"),
          new Dependency("aevum-runner", "dev/aevum/runner/Main.class"),
          new Dependency("picocli", "picocli/CommandLine.class"),
          new Dependency("jackson-core", "com/fasterxml/jackson/core/JsonFactory.class"),
          new Dependency("commons-csv", "org/apache/commons/csv/CSVFormat.class"),
          new Dependency("commons-io", "org/apache/commons/io/IOUtils.class"),
          new Dependency("commons-codec", "org/apache/commons/codec/binary/Base64.class"));
  private static final Dependency SAT_SOLVER =
      new Dependency("sat4j", "org/sat4j/specs/ISolver.class");
  private static final List<Dependency> FOR_CLASSES =
      List.of(
          new Dependency("aevum-store", "dev/aevum/store/jdbc/JdbcConnector.class"),
          new Dependency("HikariCP", "com/zaxxer/hikari/HikariConfig.class"),
          new Dependency("h2", "org/h2/Driver.class"),
          new Dependency("postgresql", "org/postgresql/Driver.class"));
  private static final List<Dependency> FOR_ENTRIES =
      List.of(
          new Dependency("aevum-server", "dev/aevum/server/RuleServer.class"),
          new Dependency("jetty-server", "org/eclipse/jetty/server/Server.class"),
          new Dependency("jetty-http", "org/eclipse/jetty/http/HttpParser.class"),
          new Dependency("jetty-io", "org/eclipse/jetty/io/EndPoint.class"),
          new Dependency("jetty-util", "org/eclipse/jetty/util/Callback.class"));

  /** HikariCP and Jetty both log through it. */
  private static final List<Dependency> LOGGER =
      List.of(
          new Dependency("slf4j-api", "org/slf4j/Logger.class"),
          new Dependency("slf4j-nop", "org/slf4j/nop/NOPServiceProvider.class"));

  private Carried() {}

  static List<Dependency> by(Compilation compilation) {
    List<Dependency> carried = new ArrayList<>(ALWAYS);
    if (compilation.needsSatSolver()) {
      carried.add(SAT_SOLVER);
    }
    Image image = Programs.load(new MemoryLoader(compilation.files())).image();
    boolean hasClasses = !image.declarations("class").isEmpty();
    boolean hasEntries = !image.declarations("entry").isEmpty();
    if (hasClasses) {
      carried.addAll(FOR_CLASSES);
    }
    if (hasEntries) {
      carried.addAll(FOR_ENTRIES);
    }
    if (hasClasses || hasEntries) {
      carried.addAll(LOGGER);
    }
    return carried;
  }
}
