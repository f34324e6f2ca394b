package dev.aevum.tests.api;

import dev.aevum.api.RuleBase;
import dev.aevum.compiler.Compilation;
import dev.aevum.compiler.Compiler;
import dev.aevum.compiler.diagnostic.DiagnosticText;
import dev.aevum.runtime.program.MemoryLoader;
import dev.aevum.tests.Folder;
import java.util.List;

/** Compiles source texts for the tests of the API. */
public final class Rules {
  private Rules() {}

  public static RuleBase of(String source) {
    return RuleBase.load(compile(source));
  }

  public static ClassLoader compile(String source) {
    try (Folder folder = new Folder()) {
      Compilation compilation = Compiler.compile(List.of(folder.write("rules.pl", source)));
      if (!compilation.succeeded()) {
        throw new AssertionError(DiagnosticText.render(compilation.diagnostics()));
      }
      return new MemoryLoader(compilation.files());
    }
  }
}
