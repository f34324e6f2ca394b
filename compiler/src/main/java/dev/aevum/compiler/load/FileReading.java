package dev.aevum.compiler.load;

import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.diagnostic.SourceFile;
import dev.aevum.compiler.load.directive.ClauseReading;
import dev.aevum.compiler.load.directive.Directives;
import dev.aevum.compiler.load.expand.Conditionals;
import dev.aevum.compiler.load.expand.Expansion;
import dev.aevum.compiler.load.program.ChronologSection;
import dev.aevum.compiler.load.program.FileState;
import dev.aevum.compiler.load.program.ProgramBuilder;
import dev.aevum.compiler.load.program.TestClauses;
import dev.aevum.compiler.load.syntax.LoadError;
import dev.aevum.compiler.load.syntax.MatchingRules;
import dev.aevum.compiler.load.syntax.Nesting;
import dev.aevum.compiler.load.syntax.ReadNotation;
import dev.aevum.compiler.source.Notation;
import dev.aevum.compiler.source.Written;
import dev.aevum.engine.module.Qualified;
import dev.aevum.engine.syntax.Grammar;
import dev.aevum.engine.syntax.ReadTerm;
import dev.aevum.engine.syntax.SyntaxError;
import dev.aevum.engine.syntax.TermReader;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes the terms of one file through conditions and hooks, to clauses and directives. */
final class FileReading {
  private static final Atom END_OF_FILE = Atom.of("end_of_file");
  private static final Functor DIRECTIVE = Functor.of(":-", 1);
  private static final Functor QUERY = Functor.of("?-", 1);

  private final Loader loader;
  private final ProgramBuilder program;
  private final Expansion expansion;
  private final FileState state;
  private final Path path;
  private final ClauseReading clauses;
  private final Directives directives;
  private final Conditionals conditionals;
  private final @Nullable ClassReading classes;
  private final Diagnostics diagnostics;

  FileReading(
      Loader loader,
      ProgramBuilder program,
      Expansion expansion,
      FileState state,
      Path path,
      Diagnostics diagnostics) {
    this.loader = loader;
    this.program = program;
    this.expansion = expansion;
    this.state = state;
    this.path = path;
    this.diagnostics = diagnostics;
    classes = ClassReading.reads(path) && !state.isTest() ? new ClassReading(program, state) : null;
    clauses = new ClauseReading(program, state, program.variables());
    directives = new Directives(loader, program, expansion, state, path, clauses, diagnostics);
    conditionals =
        new Conditionals(condition -> expansion.holds(condition, state, path), diagnostics);
  }

  /** Reads every term. The hooks see the end of a whole file, but not of an included one. */
  void read(SourceFile file, boolean whole) {
    read(file, 0, file.text().length(), whole);
  }

  void read(TestSection section) {
    read(section.directive().position().file(), section.start(), section.end(), false);
  }

  private void read(SourceFile file, int from, int to, boolean whole) {
    TermReader reader = new TermReader(file.text(), state.syntax(), program.variables());
    reader.seek(from);
    AllowComments comments = new AllowComments(file, diagnostics);
    while (true) {
      comments.skipTo(reader.offset());
      try {
        ReadTerm read = reader.next();
        if (read == null
            || read.offset() >= to
            || (read.term() == END_OF_FILE && !conditionals.isSkipping())) {
          break;
        }
        comments.termEndsAt(reader.offset());
        Written term =
            new Written(read.term(), new Position(file, read.offset()), new ReadNotation(read));
        if (!(term.has(DIRECTIVE) && conditionals.obey(term.arg(0)))
            && !conditionals.isSkipping()
            && !stepsOverTests(term, reader)) {
          expand(term, read);
        }
      } catch (SyntaxError e) {
        // What is left out may be written for another system.
        if (!conditionals.isSkipping()) {
          diagnostics.error(
              new Position(file, e.offset()), "syntax error: " + e.description(), e.hint());
        }
      } catch (LoadError e) {
        e.report(diagnostics);
      }
    }
    conditionals.endFile();
    if (classes != null) {
      classes.endFile();
    }
    if (whole) {
      Written end =
          new Written(END_OF_FILE, new Position(file, file.text().length()), Notation.NONE);
      LoadError.reportingEach(List.of(end), diagnostics, term -> expand(term, null));
    }
  }

  private boolean stepsOverTests(Written term, TermReader reader) {
    if (!(TestSection.begins(term) || TestSection.ends(term))
        || program.modules().visible(state.namespace(), Functor.of(term.arg(0).term())) != null) {
      return false;
    }
    if (TestSection.ends(term)) {
      throw new LoadError(term.arg(0), "end_tests has no begin_tests before it", null);
    }
    state.noteBlock();
    loader.noteBlock(
        TestSection.stepOver(term.arg(0), reader, state.isTest(), diagnostics), state, path);
    return true;
  }

  private void expand(Written term, @Nullable ReadTerm read) {
    Nesting.check(term);
    List<Written> expanded = expansion.expand(term, state, path);
    if (expanded == null) {
      add(term, read);
    } else {
      LoadError.reportingEach(
          expanded,
          diagnostics,
          each -> {
            Nesting.check(each);
            add(each, null);
          });
    }
  }

  private void add(Written term, @Nullable ReadTerm read) {
    TestClauses tests = state.tests();
    if ((classes != null && classes.take(term)) || (tests != null && tests.take(term))) {
      return;
    }
    ChronologSection section = state.chronolog();
    if (term.has(DIRECTIVE) || term.has(QUERY)) {
      directives.obey(term.arg(0));
    } else if (section != null && term.term() != END_OF_FILE) {
      section.add(term, state.scope());
    } else if (term.has(Qualified.FUNCTOR) && term.arg(0).term() instanceof Atom module) {
      state.within(program.modules().named(module), () -> add(term.arg(1), null));
    } else if (term.has(Grammar.RULE)) {
      clauses.addGrammarRule(term, read);
    } else if (term.has(MatchingRules.RULE)
        && !program.operators().isDeclared(MatchingRules.RULE.name)) {
      clauses.addMatchingRule(term);
    } else if (term.term() != END_OF_FILE) {
      clauses.add(term);
    }
  }
}
