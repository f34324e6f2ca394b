package dev.aevum.compiler.load;

import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.diagnostic.SourceFile;
import dev.aevum.compiler.source.SourceProgram;
import dev.aevum.compiler.source.Written;
import dev.aevum.runtime.syntax.Grammar;
import dev.aevum.runtime.syntax.ReadTerm;
import dev.aevum.runtime.syntax.SyntaxError;
import dev.aevum.runtime.syntax.TermReader;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.VarSource;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the files of a program. It goes on after an error, so that one run reports them all. */
public final class Loader {
  private static final Atom END_OF_FILE = Atom.of("end_of_file");
  private static final Functor DIRECTIVE = Functor.of(":-", 1);
  private static final Functor QUERY = Functor.of("?-", 1);

  private final ProgramBuilder program;
  private final SourceFiles files;
  private final Diagnostics diagnostics;
  private final VarSource variables = new VarSource();

  private Loader(boolean library, Diagnostics diagnostics) {
    this.program = new ProgramBuilder(library, variables, diagnostics);
    this.files = new SourceFiles();
    this.diagnostics = diagnostics;
  }

  /** Loads a program. After an error, the result holds whatever could be understood. */
  public static SourceProgram load(List<Path> files, Diagnostics diagnostics) {
    return new Loader(false, diagnostics).loadAll(files);
  }

  /** Loads the standard library, which alone may define ISO built-ins. */
  public static SourceProgram loadLibrary(List<Path> files, Diagnostics diagnostics) {
    return new Loader(true, diagnostics).loadAll(files);
  }

  private SourceProgram loadAll(List<Path> paths) {
    for (Path path : paths) {
      try {
        loadOnce(path, null);
      } catch (LoadError e) {
        e.report(diagnostics);
      }
    }
    return program.build();
  }

  /** Loads a file from a fresh state, unless it is loaded already. */
  void loadOnce(Path path, @Nullable Position mention) {
    if (files.isNew(path, mention)) {
      FileState state = new FileState(program.global(), program.operators().syntax());
      read(path, mention, state);
      program.startup().endFile(state);
    }
  }

  /** Reads the terms of a file as if they stood where the state has got to. */
  void read(Path path, @Nullable Position mention, FileState state) {
    SourceFile file = files.open(path, mention);
    Clauses clauses = new Clauses(program, state, variables);
    Directives directives = new Directives(this, program, state, path, clauses, diagnostics);
    TermReader reader = new TermReader(file.text(), state.syntax(), variables);
    while (true) {
      try {
        ReadTerm read = reader.next();
        if (read == null || read.term() == END_OF_FILE) {
          break;
        }
        Position position = new Position(file, read.offset());
        Written term = new Written(read.term(), position, new ReadNotation(read));
        Nesting.check(term);
        if (term.has(DIRECTIVE) || term.has(QUERY)) {
          directives.obey(term.arg(0));
        } else if (term.has(Grammar.RULE)) {
          clauses.addGrammarRule(term, read);
        } else {
          clauses.add(term);
        }
      } catch (SyntaxError e) {
        diagnostics.error(
            new Position(file, e.offset()), "syntax error: " + e.description(), e.hint());
      } catch (LoadError e) {
        e.report(diagnostics);
      }
    }
    files.close();
  }
}
