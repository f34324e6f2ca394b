package dev.aevum.tests;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.aevum.engine.limit.Limits;
import dev.aevum.engine.module.Qualified;
import dev.aevum.engine.toplevel.EngineSession;
import dev.aevum.runtime.machine.Halt;
import dev.aevum.runtime.machine.LimitExceeded;
import dev.aevum.runtime.time.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Imports run one way: from the tools to the compiler, the engine and the runtime, and among
 * packages.
 */
class LayersTest {
  private static final List<String> PASSES =
      List.of("load", "check", "lower", "analyse", "split", "wam", "jvm", "pack");

  private static final int MOST_RUNTIME_LINES = 20_000;

  /** The engine, and all that lies below it. */
  private static final String ENGINE = "dev.aevum.[engine|runtime|store.model|store.goal]..";

  private static final String TOOLS = "dev.aevum.[cli|runner|tester|server|maven|spark]..";

  /** It reads the stacks of a running machine, and so knows the classes on them. */
  private static final String PROFILER =
      "dev\\.aevum\\.cli\\.bench\\.(Owners|Profile|TimedCall)\\b.*";

  /** What tools may use of the engine and the runtime: sessions, programs, terms and times. */
  private static final String[] OPEN_PACKAGES = {
    "dev.aevum.engine.toplevel",
    "dev.aevum.engine.explain",
    "dev.aevum.engine.load",
    "dev.aevum.engine.sourcemap",
    "dev.aevum.engine.syntax",
    "dev.aevum.runtime.calendar",
    "dev.aevum.runtime.program",
    "dev.aevum.runtime.term",
    "dev.aevum.runtime.timeline"
  };

  /**
   * Of other packages: periods, limits, the two errors that no rule catches, and {@code
   * Module:Goal}.
   */
  private static final Class<?>[] OPEN_CLASSES = {
    Span.class, Limits.class, LimitExceeded.class, Halt.class, Qualified.class
  };

  private static final JavaClasses AEVUM =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("dev.aevum");

  @Test
  void theRuntimeDependsOnNothing() {
    onlyUses("dev.aevum.runtime..");
  }

  @Test
  void theMeaningOfClassesNeedsOnlyTheRuntime() {
    onlyUses("dev.aevum.store.model..", "dev.aevum.runtime..");
    onlyUses("dev.aevum.store.goal..", "dev.aevum.runtime..", "dev.aevum.store.model..");
  }

  @Test
  void theEngineNeedsOnlyTheRuntime() {
    onlyUses("dev.aevum.engine..", "dev.aevum.runtime..");
  }

  @Test
  void noPackageIsInACycle() {
    slices().matching("dev.aevum.(**)").should().beFreeOfCycles().check(AEVUM);
  }

  @Test
  void theRuntimeIsSmall() throws IOException {
    long lines = 0;
    try (Stream<Path> files = Files.walk(Path.of("../runtime/src/main"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        lines += Files.readAllLines(file).size();
      }
    }
    assertTrue(lines <= MOST_RUNTIME_LINES, "the runtime has " + lines + " lines");
  }

  /** The two entry points are both a Main. */
  @Test
  void noTwoClassesShareAName() {
    Map<String, List<String>> byName =
        AEVUM.stream()
            .filter(
                type ->
                    type.isTopLevelClass() && !type.getSimpleName().matches("Main|package-info"))
            .collect(
                Collectors.groupingBy(
                    JavaClass::getSimpleName,
                    Collectors.mapping(JavaClass::getName, Collectors.toList())));
    assertEquals(List.of(), byName.values().stream().filter(names -> names.size() > 1).toList());
  }

  @Test
  void theApiDependsOnlyOnTheEngine() {
    onlyUses("dev.aevum.api..", ENGINE);
  }

  @Test
  void theStandardLibraryDependsOnlyOnTheEngineAndSat4j() {
    onlyUses("dev.aevum.stdlib..", ENGINE, "org.sat4j..");
  }

  @Test
  void theStoreKnowsItsDriversOnlyByName() {
    onlyUses(
        "dev.aevum.store.jdbc..",
        "dev.aevum.store.model..",
        "dev.aevum.runtime..",
        "com.zaxxer.hikari..");
  }

  @Test
  void formatsKnowNeitherTheCompilerNorTools() {
    onlyUses(
        "dev.aevum.formats..",
        "dev.aevum.api..",
        ENGINE,
        "com.fasterxml.jackson.core..",
        "org.apache.commons.csv..");
  }

  @Test
  void theServerUsesOnlyThePublicApi() {
    onlyUses(
        "dev.aevum.server..",
        "dev.aevum.api..",
        "dev.aevum.formats.json..",
        "com.fasterxml.jackson.core..",
        "org.eclipse.jetty..");
  }

  @Test
  void theRunnerNeedsNoCompiler() {
    onlyUses(
        "dev.aevum.runner..",
        "dev.aevum.server..",
        ENGINE,
        "dev.aevum.api..",
        "dev.aevum.formats..",
        "picocli..",
        "com.fasterxml.jackson.core..",
        "org.apache.commons.csv..");
  }

  @Test
  void theTesterNeedsNoCommandLine() {
    onlyUses("dev.aevum.tester..", "dev.aevum.compiler..", ENGINE, "javax.xml.stream..");
  }

  @Test
  void toolsRunProgramsOnlyThroughASession() {
    noClasses()
        .that()
        .resideInAPackage(TOOLS)
        .and()
        .haveNameNotMatching(PROFILER)
        .should()
        .dependOnClassesThat(
            resideInAPackage("dev.aevum.[engine|runtime]..")
                .and(not(resideInAnyPackage(OPEN_PACKAGES)))
                .and(not(belongToAnyOf(OPEN_CLASSES))))
        .orShould()
        .callMethod(EngineSession.class, "machine")
        .check(AEVUM);
  }

  @Test
  void theCompilerKnowsNeitherBuiltinsNorTools() {
    onlyUses(
        "dev.aevum.compiler..",
        ENGINE,
        "dev.aevum.formats..",
        "javax.tools..",
        "org.yaml.snakeyaml..",
        "org.objectweb.asm..");
  }

  @Test
  void noPassUsesALaterOne() {
    List<String> packages =
        PASSES.stream().map(pass -> "dev.aevum.compiler." + pass + "..").toList();
    for (int i = 1; i < packages.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages.subList(0, i).toArray(String[]::new))
          .should()
          .dependOnClassesThat()
          .resideInAPackage(packages.get(i))
          .check(AEVUM);
    }
  }

  @Test
  void classesAreNamedForTheirJob() {
    noClasses().should().haveNameMatching(".*(Utils?|Manager|Impl)").check(AEVUM);
  }

  private static void onlyUses(String layer, String... below) {
    Stream<String> always = Stream.of(layer, "java..", "com.sun.management..", "org.jspecify..");
    classes()
        .that()
        .resideInAPackage(layer)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(Stream.concat(always, Stream.of(below)).toArray(String[]::new))
        .check(AEVUM);
  }
}
