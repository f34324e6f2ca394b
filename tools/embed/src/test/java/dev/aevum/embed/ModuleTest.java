package dev.aevum.embed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.sat4j.specs.ISolver;

/** The classes of the jar, as a named module in a layer of their own. */
class ModuleTest {
  private static final Path LIBRARY = Path.of("../../tests/fixtures/library-1.jar");

  private static Module module() throws Exception {
    Path sat4j = Path.of(ISolver.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    ModuleFinder path = ModuleFinder.of(Path.of("target/classes"), sat4j);
    Configuration modules =
        ModuleLayer.boot().configuration().resolve(path, ModuleFinder.of(), Set.of("dev.aevum"));
    return ModuleLayer.boot()
        .defineModulesWithOneLoader(modules, ClassLoader.getPlatformClassLoader())
        .findModule("dev.aevum")
        .orElseThrow();
  }

  @Test
  void onlyTheApiShowsEvenAfterAJarHasRun() throws Exception {
    Module aevum = module();
    assertAnswers(ruleBase(aevum).getMethod("load", Path.class).invoke(null, LIBRARY));
    Module host = getClass().getModule();
    assertEquals(
        List.of("dev.aevum.api"),
        aevum.getPackages().stream().filter(name -> aevum.isExported(name, host)).toList());
    assertFalse(aevum.isOpen("dev.aevum.api", host));
  }

  @Test
  void aRuleBaseOnAClassPathFindsTheLibraryInTheModule() throws Exception {
    Module aevum = module();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {LIBRARY.toUri().toURL()}, aevum.getClassLoader())) {
      assertAnswers(ruleBase(aevum).getMethod("load", ClassLoader.class).invoke(null, loader));
    }
  }

  private static Class<?> ruleBase(Module aevum) {
    return Class.forName(aevum, "dev.aevum.api.RuleBase");
  }

  private static void assertAnswers(Object rules) throws Exception {
    String goal = "plain(Pairs), last(Pairs, 3-many), catch(atom_length(_, _), error(_, _), true)";
    Object query = rules.getClass().getMethod("query", String.class).invoke(rules, goal);
    assertEquals(true, query.getClass().getMethod("holds").invoke(query));
  }
}
