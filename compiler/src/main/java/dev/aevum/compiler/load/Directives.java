package dev.aevum.compiler.load;

import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Spelling;
import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.compiler.load.table.FactsDirective;
import dev.aevum.compiler.source.Annotations;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.Written;
import dev.aevum.runtime.machine.Flags;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Obeys the directives of one file. A goal that is no declaration runs at start-up. */
final class Directives {
  private static final Functor UNIT = Functor.of("unit", 1);
  private static final Functor LIBRARY = Functor.of("library", 1);
  private static final Atom EXACT = Atom.of("exact");

  /** The names under which other systems keep what the standard library always provides. */
  private static final List<String> LIBRARIES =
      List.of(
          "aggregate",
          "apply",
          "apply_macros",
          "assoc",
          "backcomp",
          "between",
          "charsio",
          "clpfd",
          "clpq",
          "clpr",
          "date",
          "dcg/basics",
          "dcg/high_order",
          "dcgs",
          "debug",
          "dif",
          "error",
          "format",
          "gensym",
          "heaps",
          "lambda",
          "listing",
          "lists",
          "occurs",
          "option",
          "ordsets",
          "pairs",
          "prolog_code",
          "random",
          "rbtrees",
          "readutil",
          "solution_sequences",
          "sort",
          "statistics",
          "strings",
          "tabling",
          "terms",
          "ugraphs",
          "when",
          "yall");

  private final Loader loader;
  private final ProgramBuilder program;
  private final FileState state;
  private final Path path;
  private final Clauses clauses;
  private final Sections sections;
  private final Diagnostics diagnostics;

  Directives(
      Loader loader,
      ProgramBuilder program,
      FileState state,
      Path path,
      Clauses clauses,
      Diagnostics diagnostics) {
    this.loader = loader;
    this.program = program;
    this.state = state;
    this.path = path;
    this.clauses = clauses;
    this.sections = new Sections(program, state, diagnostics);
    this.diagnostics = diagnostics;
  }

  void obey(Written directive) {
    if (!directive.term().isCallable()) {
      throw LoadError.expected("a directive", directive, null);
    }
    if (Annotations.hasShape(directive.term()) && directive.arg(0).has(UNIT)) {
      temporalUnit(directive);
    } else if (directive.has(Functor.COMMA) && onlyDeclares(directive)) {
      eachItem(directive, this::obey);
    } else {
      Consumer<Written> declaration = declaration(Functor.of(directive.term()));
      if (declaration != null) {
        declaration.accept(directive);
      } else {
        program.startup().now(directive, state);
      }
    }
  }

  /** Whether this is a conjunction of declarations, such as several calls of {@code op/3}. */
  private boolean onlyDeclares(Written conjunction) {
    return conjunction.items().stream()
        .allMatch(item -> item.term().isCallable() && declaration(Functor.of(item.term())) != null);
  }

  private @Nullable Consumer<Written> declaration(Functor functor) {
    return switch (functor.name.name + "/" + functor.arity) {
      case "unit/1" -> d -> sections.unit(d.arg(0));
      case "module/2" -> sections::module;
      case "dynamic/1" -> d -> eachPredicate(d, Predicate::declareDynamic);
      case "discontiguous/1" -> d -> eachPredicate(d, Predicate::declareDiscontiguous);
      case "multifile/1" -> d -> eachPredicate(d, Predicate::declareMultifile);
      case "meta_predicate/1" -> d -> eachItem(d.arg(0), this::metaPredicate);
      case "table/1" -> d -> eachItem(d.arg(0), item -> TableDirective.obey(item, program, state));
      case "op/3" ->
          d -> program.operators().declare(d, state.syntax(), !state.isIn(Namespace.Kind.MODULE));
      case "set_prolog_flag/2" -> this::setFlag;
      case "time_domain/1" -> d -> program.timeline().declare(d.arg(0));
      case "facts/2", "facts/3" -> this::facts;
      case "entry/1" -> d -> program.entryPoints().entry(outsideUnits(d).arg(0));
      case "input/1" -> d -> eachItem(outsideUnits(d).arg(0), this::input);
      case "include/1" ->
          d -> loader.read(SourceFiles.resolve(d.arg(0), path), d.arg(0).position(), state);
      case "ensure_loaded/1", "consult/1", "use_module/1", "use_module/2" ->
          d -> eachItem(d.arg(0), this::load);
      case "./2" -> d -> eachItem(d, this::load);
      case "initialization/1" -> d -> program.startup().afterFile(d.arg(0), state);
      case "initialization/2" -> this::initialization;
      // Advice to other compilers; the encoding of a file is detected.
      case "mode/1", "public/1", "encoding/1" -> d -> {};
      // Running these as goals would silently give the program another meaning.
      case "if/1", "elif/1", "else/0", "endif/0", "theory/1", "chronolog/1" ->
          d -> diagnostics.error(d.position(), "the directive " + functor + " is not supported");
      default -> null;
    };
  }

  private void temporalUnit(Written directive) {
    Written descriptor = directive.arg(0).arg(0);
    sections.unit(descriptor);
    Clauses.Head annotated = clauses.head(directive);
    if (descriptor.term() == Atom.NIL) {
      throw new LoadError(
          directive.arg(1), "the global clauses cannot have a temporal condition", null);
    }
    if (annotated.dating() == null) {
      throw new LoadError(
          directive,
          "this is no annotation, so it cannot date a unit",
          "write it with the operator, and do not declare that operator in the program");
    }
    clauses.addCondition(descriptor, annotated);
  }

  private void eachItem(Written items, Consumer<Written> action) {
    LoadError.reportingEach(items.items(), diagnostics, action);
  }

  private void eachPredicate(Written directive, Consumer<Predicate> action) {
    eachItem(
        directive.arg(0),
        item ->
            action.accept(
                program.define(state.namespace(), Indicators.read(item), item.position())));
  }

  private void metaPredicate(Written pattern) {
    String arguments = Indicators.metaArguments(pattern);
    program.declareMeta(state.namespace(), Functor.of(pattern.term()), arguments);
  }

  private void input(Written indicator) {
    program
        .entryPoints()
        .input(program.define(program.global(), Indicators.read(indicator), indicator.position()));
  }

  private Written outsideUnits(Written directive) {
    if (state.isIn(Namespace.Kind.UNIT)) {
      throw new LoadError(
          directive,
          Wording.indicator(Functor.of(directive.term())) + " cannot be declared inside a unit",
          "put :- unit([]). before it");
    }
    return directive;
  }

  private void setFlag(Written directive) {
    if (!(directive.arg(0).term() instanceof Atom flag)) {
      throw LoadError.expected("the name of a flag", directive.arg(0), null);
    }
    if (!Flags.names().contains(flag)) {
      // Other systems have many flags that only tune them.
      List<String> names = Flags.names().stream().map(name -> name.name).toList();
      diagnostics.warning(
          directive.arg(0).position(),
          "there is no flag " + Wording.term(flag) + "; the directive is ignored",
          Spelling.hint(flag.name, names));
      return;
    }
    Term value = directive.arg(1).term();
    try {
      state.syntax().setFlag(flag, value);
    } catch (PrologError e) {
      throw new LoadError(
          directive.arg(1), "cannot set the flag " + flag.name + ": " + Wording.cause(e), null);
    }
    if (flag.name.equals("decimals")) {
      state.setExactDecimals(value == EXACT);
      if (value == EXACT) {
        program.setFlag(flag, value);
      }
    } else if (!(flag.name.equals("double_quotes") && state.isIn(Namespace.Kind.MODULE))) {
      program.setFlag(flag, value);
    }
  }

  private void facts(Written directive) {
    Path folder = path.resolveSibling("");
    FactsDirective table =
        FactsDirective.read((Compound) directive.term(), directive.position(), folder, diagnostics);
    if (table != null) {
      Predicate predicate =
          program.define(state.namespace(), table.functor(), directive.arg(0).position());
      program.modules().checkOwner(predicate, state.namespace(), directive.position());
      program.tables().add(predicate, table::rows);
      program.timeline().require(table.needed());
      if (table.usesDecimals()) {
        program.setFlag(Atom.of("print_decimals"), Atom.TRUE);
      }
    }
  }

  private void load(Written file) {
    if (file.has(LIBRARY)) {
      String name = file.arg(0).text();
      if (!LIBRARIES.contains(name)) {
        diagnostics.warning(
            file.arg(0).position(), "there is no library " + name, Spelling.hint(name, LIBRARIES));
      }
      return;
    }
    int mark = program.operators().count();
    loader.loadOnce(SourceFiles.resolve(file, path), file.position());
    program.operators().catchUp(state.syntax(), mark);
  }

  private void initialization(Written directive) {
    switch (directive.arg(1).text()) {
      case "now" -> program.startup().now(directive.arg(0), state);
      case "after_load" -> program.startup().afterFile(directive.arg(0), state);
      case "main" -> program.startup().asMain(directive.arg(0), state);
      default -> throw LoadError.expected("now, after_load or main", directive.arg(1), null);
    }
  }
}
