package dev.aevum.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Imports run one way: tools to compiler to runtime, and stdlib to runtime. */
class LayersTest {
  private static final List<String> PASSES =
      List.of("load", "check", "lower", "analyse", "wam", "jvm", "pack");

  private static final JavaClasses AEVUM =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("dev.aevum");

  @Test
  void theRuntimeDependsOnNothing() {
    onlyUses("dev.aevum.runtime..");
  }

  @Test
  void theApiDependsOnlyOnTheRuntime() {
    onlyUses("dev.aevum.api..", "dev.aevum.runtime..");
  }

  @Test
  void theStandardLibraryDependsOnlyOnTheRuntimeAndSat4j() {
    onlyUses("dev.aevum.stdlib..", "dev.aevum.runtime..", "org.sat4j..");
  }

  @Test
  void theStoreKnowsItsDriversOnlyByName() {
    onlyUses("dev.aevum.store..", "dev.aevum.runtime..", "com.zaxxer.hikari..");
  }

  @Test
  void formatsKnowNeitherTheCompilerNorTools() {
    onlyUses(
        "dev.aevum.formats..",
        "dev.aevum.api..",
        "dev.aevum.runtime..",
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
        "dev.aevum.runtime..",
        "dev.aevum.api..",
        "dev.aevum.formats..",
        "picocli..",
        "com.fasterxml.jackson.core..",
        "org.apache.commons.csv..");
  }

  @Test
  void theTesterNeedsNoCommandLine() {
    onlyUses(
        "dev.aevum.tester..", "dev.aevum.compiler..", "dev.aevum.runtime..", "javax.xml.stream..");
  }

  @Test
  void theCompilerKnowsNeitherBuiltinsNorTools() {
    onlyUses(
        "dev.aevum.compiler..",
        "dev.aevum.runtime..",
        "dev.aevum.formats..",
        "javax.tools..",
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
