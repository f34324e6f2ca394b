package dev.aevum.compiler;

import dev.aevum.compiler.core.CorePredicate;
import dev.aevum.compiler.core.CoreProgram;
import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.diagnostic.DiagnosticText;
import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.jvm.JvmProgram;
import dev.aevum.compiler.link.BuiltinScanner;
import dev.aevum.compiler.link.Library;
import dev.aevum.compiler.link.Linkage;
import dev.aevum.compiler.link.Symbol;
import dev.aevum.compiler.load.Loader;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.SourceProgram;
import dev.aevum.engine.error.ErrorContext;
import dev.aevum.engine.module.LibraryModes;
import dev.aevum.engine.module.LibraryProperties;
import dev.aevum.runtime.machine.Property;
import dev.aevum.runtime.program.Image;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.TermEncoder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Builds the standard library: compiles its Prolog, and lists that and its Java built-ins. */
public final class LibraryBuilder {
  private LibraryBuilder() {}

  /**
   * Takes the folder of Prolog sources, and the folder of compiled classes, which it adds to and
   * which must be on its class path.
   */
  public static void main(String[] arguments) {
    DeepStack.run(() -> build(Path.of(arguments[0]), Path.of(arguments[1])));
  }

  private static Path build(Path sources, Path classes) throws IOException {
    Path output = Objects.requireNonNull(classes.resolve(Image.SYMBOLS).getParent());
    Files.createDirectories(output);
    for (Path stale : files(output, "")) {
      Files.delete(stale);
    }
    List<Symbol> builtins = new ArrayList<>();
    TermEncoder methods = new TermEncoder();
    for (Path file : files(classes, ".class")) {
      builtins.addAll(BuiltinScanner.scan(Files.readAllBytes(file), methods));
    }
    Files.write(classes.resolve(ErrorContext.METHODS), methods.toBytes());
    Library java = new Library(builtins);
    Diagnostics diagnostics = new Diagnostics();
    SourceProgram source = Loader.loadLibrary(files(sources, ".pl"), diagnostics);
    requireClean(diagnostics);
    // Loading asks for no properties, but the later passes read this resource from the class path.
    Map<Functor, Set<Property>> properties = properties(builtins, source);
    Files.write(classes.resolve(LibraryProperties.RESOURCE), LibraryProperties.encode(properties));
    CoreProgram core = Passes.toLibraryCore(source, java);
    builtins.forEach(builtin -> addEntry(builtin, core));
    JvmProgram compiled = Passes.toClasses(Passes.toWam(core, Linkage.DIRECT), diagnostics);
    Map<String, byte[]> files = compiled.files();
    requireClean(diagnostics);
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Files.write(classes.resolve(file.getKey()), file.getValue());
    }
    List<Symbol> symbols = new ArrayList<>(builtins);
    compiled.symbols().stream()
        .filter(symbol -> java.find(symbol.functor()) == null)
        .map(symbol -> symbol.with(properties.getOrDefault(symbol.functor(), Set.of())))
        .forEach(symbols::add);
    Library library = new Library(symbols);
    for (Functor functor : properties.keySet()) {
      if (library.find(functor) == null) {
        throw new IllegalArgumentException(functor + " has properties, but is not exported");
      }
    }
    for (Predicate predicate : source.global().predicates()) {
      if (java.find(predicate.functor()) != null) {
        throw new IllegalArgumentException(
            predicate.functor() + " is defined in Java and in Prolog");
      }
    }
    Files.write(classes.resolve(LibraryModes.RESOURCE), modes(symbols));
    return Files.write(classes.resolve(Image.SYMBOLS), library.encode());
  }

  private static Map<Functor, Set<Property>> properties(
      List<Symbol> builtins, SourceProgram source) {
    Map<Functor, Set<Property>> properties = new LinkedHashMap<>();
    builtins.forEach(builtin -> properties.put(builtin.functor(), builtin.properties()));
    for (Predicate predicate : source.predicates()) {
      if (!predicate.properties().isEmpty()) {
        properties.put(predicate.functor(), predicate.properties());
      }
    }
    return properties;
  }

  private static byte[] modes(List<Symbol> symbols) {
    TermEncoder out = new TermEncoder();
    for (Symbol symbol : symbols) {
      if (!symbol.meta().isEmpty()) {
        out.term(symbol.functor().name);
        out.text(symbol.meta());
      }
    }
    return out.toBytes();
  }

  /** Meta-calls reach a built-in through a compiled predicate that calls it. */
  private static void addEntry(Symbol builtin, CoreProgram core) {
    String owner = builtin.routine().owner();
    CorePredicate entry =
        core.add(
            builtin.functor().toString(),
            builtin.functor().arity,
            owner.substring(owner.lastIndexOf('/') + 1) + ".java");
    entry.exportAs(builtin.functor());
    entry.define(core.variables(), 0, head -> new Goal.Call(builtin, head, entry.scope()));
  }

  private static void requireClean(Diagnostics diagnostics) {
    if (!diagnostics.all().isEmpty()) {
      throw new IllegalArgumentException(
          "the library has faults\n" + DiagnosticText.render(diagnostics.all()));
    }
  }

  private static List<Path> files(Path folder, String ending) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(path -> Files.isRegularFile(path) && path.toString().endsWith(ending))
          .sorted()
          .toList();
    }
  }
}
