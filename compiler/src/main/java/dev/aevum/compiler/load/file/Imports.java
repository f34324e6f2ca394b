package dev.aevum.compiler.load.file;

import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.diagnostic.Warning;
import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.compiler.load.program.FileState;
import dev.aevum.compiler.load.program.ModuleGraph;
import dev.aevum.compiler.load.program.ProgramBuilder;
import dev.aevum.compiler.load.syntax.Indicators;
import dev.aevum.compiler.load.syntax.LoadError;
import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.InputFiles;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Notation;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.Written;
import dev.aevum.engine.module.Qualified;
import dev.aevum.engine.slip.NearMisses;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Obeys the directives that load other files, and brings in what their modules export. */
public final class Imports {
  public static final Functor LIBRARY = Functor.of("library", 1);
  private static final Functor EXCEPT = Functor.of("except", 1);
  private static final Functor AS = Functor.of("as", 2);
  private static final Functor OP = Functor.of("op", 3);

  /** Stands for the standard library as a qualifier, like any name that is no module. */
  private static final Atom STANDARD = Atom.of("$library");

  private final FileLoader loader;
  private final ProgramBuilder program;
  private final FileState state;
  private final Path path;
  private final Diagnostics diagnostics;

  public Imports(
      FileLoader loader,
      ProgramBuilder program,
      FileState state,
      Path path,
      Diagnostics diagnostics) {
    this.loader = loader;
    this.program = program;
    this.state = state;
    this.path = path;
    this.diagnostics = diagnostics;
  }

  /**
   * Loads a file and imports what a list selects, or everything; and perhaps exports that again.
   */
  public void load(Written file, @Nullable Written selection, boolean reexport) {
    Path source = locate(file, path, program.inputs());
    if (source == null) {
      useLibrary(file.arg(0), selection);
      return;
    }
    Namespace into = importer();
    int mark = program.operators().count();
    Namespace module = loader.loadOnce(source, file.position(), into);
    if (module != null) {
      program.operators().importAll(module, into, reexport);
      select(module, selection, file.position(), reexport);
    }
    program.operators().catchUp(state.syntax(), mark, into);
  }

  /** Whether {@link #load} would find a file. */
  public static boolean exists(Written file, Path from, InputFiles inputs) {
    Path source = locate(file, from, inputs);
    return source == null ? LibraryNames.contains(file.arg(0).text()) : inputs.isFile(source);
  }

  /** The file to load, or null for the standard library. A pack's library is its folder prolog. */
  private static @Nullable Path locate(Written file, Path from, InputFiles inputs) {
    if (!file.has(LIBRARY)) {
      return SourceFiles.resolve(file, from, inputs);
    }
    if (!LibraryNames.contains(file.arg(0).text())) {
      for (Path folder = from.toAbsolutePath().getParent();
          folder != null;
          folder = folder.getParent()) {
        if (inputs.isFile(folder.resolve("pack.pl"))) {
          Path source = SourceFiles.resolve(file.arg(0), folder.resolve("prolog/pack.pl"), inputs);
          return inputs.isFile(source) ? source : null;
        }
      }
    }
    return null;
  }

  private Namespace importer() {
    return state.isIn(Namespace.Kind.MODULE) ? state.namespace() : program.global();
  }

  private void useLibrary(Written library, @Nullable Written selection) {
    String name = library.text();
    if (!LibraryNames.contains(name)) {
      diagnostics.warning(
          Warning.UNKNOWN_LIBRARY,
          library.position(),
          "there is no library " + name,
          LibraryNames.hint(name));
    }
    importer().preferLibrary();
    if (selection != null) {
      for (Written item : (selection.has(EXCEPT) ? selection.arg(0) : selection).elements()) {
        if (item.has(AS)) {
          rename(STANDARD, item);
        }
      }
    }
  }

  private void select(
      Namespace module, @Nullable Written selection, Position place, boolean again) {
    boolean except = selection == null || selection.has(EXCEPT);
    Written list = selection != null && except ? selection.arg(0) : selection;
    if (list != null && !list.isList()) {
      throw LoadError.expected("a list of imports, or except(List)", list, null);
    }
    List<Functor> rest = new ArrayList<>(program.modules().exportsOf(module));
    LoadError.reportingEach(
        list == null ? List.of() : list.elements(),
        diagnostics,
        item -> {
          if (item.has(OP)) {
            return;
          }
          Functor functor = Indicators.read(item.has(AS) ? item.arg(0) : item);
          rest.remove(functor);
          checkOffered(module, functor, item);
          if (item.has(AS)) {
            exportIf(again, rename(module.qualifier(), item), item.position());
          } else if (!except) {
            program.modules().addImport(importer(), module, functor, item.position(), true);
            exportIf(again, functor, item.position());
          }
        });
    for (Functor functor : except ? rest : List.<Functor>of()) {
      program.modules().addImport(importer(), module, functor, place, false);
      exportIf(again, functor, place);
    }
  }

  private void checkOffered(Namespace module, Functor functor, Written item) {
    List<Functor> exports = program.modules().exportsOf(module);
    if (!exports.contains(functor)) {
      diagnostics.warning(
          Warning.NOT_EXPORTED,
          item.position(),
          ModuleGraph.title(module) + " does not export " + Wording.indicator(functor),
          NearMisses.hint(functor.toString(), exports.stream().map(Functor::toString).toList()));
    }
  }

  private void exportIf(boolean again, Functor functor, Position position) {
    if (again) {
      program.modules().export(importer(), functor, position);
    }
  }

  /** Obeys {@code Name/Arity as Alias} with a predicate that passes its calls on. */
  private Functor rename(Atom source, Written item) {
    Functor original = Indicators.read(item.arg(0));
    if (!(item.arg(1).term() instanceof Atom name)) {
      throw LoadError.expected("a new name", item.arg(1), null);
    }
    Functor alias = name.functor(original.arity);
    Predicate predicate = program.define(importer(), alias, item.position());
    Term[] arguments = new Term[original.arity];
    Arrays.setAll(arguments, unused -> program.variables().newVar());
    Term call = Qualified.FUNCTOR.apply(source, original.apply(arguments.clone()));
    Clause.Scope scope = new Clause.Scope(importer(), false);
    predicate.add(
        new Clause(
            alias.apply(arguments), null, call, Map.of(), Notation.NONE, scope, item.position()));
    program.copyMeta(source, original, predicate);
    return alias;
  }
}
