package dev.aevum.compiler.load.directive;

import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Warning;
import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.compiler.load.expand.Expansion;
import dev.aevum.compiler.load.file.FileLoader;
import dev.aevum.compiler.load.file.Imports;
import dev.aevum.compiler.load.file.SourceFiles;
import dev.aevum.compiler.load.parameter.ParametersDirective;
import dev.aevum.compiler.load.program.ChronologSection;
import dev.aevum.compiler.load.program.DeclaredQuantities;
import dev.aevum.compiler.load.program.FileState;
import dev.aevum.compiler.load.program.ProgramBuilder;
import dev.aevum.compiler.load.program.Signatures;
import dev.aevum.compiler.load.program.TimelineChoice;
import dev.aevum.compiler.load.syntax.Indicators;
import dev.aevum.compiler.load.syntax.LoadError;
import dev.aevum.compiler.load.table.FactsDirective;
import dev.aevum.compiler.source.Annotations;
import dev.aevum.compiler.source.Duplicates;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.Written;
import dev.aevum.engine.module.Qualified;
import dev.aevum.engine.slip.NearMisses;
import dev.aevum.runtime.machine.Flags;
import dev.aevum.runtime.machine.Property;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Obeys the directives of one file. A goal that is no declaration runs at start-up. */
public final class Directives {
  private static final Functor UNIT = Functor.of("unit", 1);
  private static final Atom EXACT = Atom.of("exact");
  private static final Functor AS = Functor.of("as", 2);

  /** The declarations that bear on the program as a whole. */
  private static final Set<String> NOT_IN_TESTS =
      Set.of(
          "unit",
          "theory",
          "chronolog",
          "time_domain",
          "time_zone",
          "entry",
          "input",
          "foreign",
          "value",
          "type",
          "parameters");

  /** How a file has plunit run its tests, which is the business of {@code aevum test}. */
  private static final Set<String> RUNNING_TESTS =
      Set.of("run_tests/0", "run_tests/1", "load_test_files/1", "set_test_options/1");

  private final FileLoader loader;
  private final ProgramBuilder program;
  private final FileState state;
  private final Path path;
  private final ClauseReading clauses;
  private final Sections sections;
  private final Imports imports;
  private final Expansion expansion;
  private final Diagnostics diagnostics;

  public Directives(
      FileLoader loader,
      ProgramBuilder program,
      Expansion expansion,
      FileState state,
      Path path,
      ClauseReading clauses,
      Diagnostics diagnostics) {
    this.loader = loader;
    this.program = program;
    this.state = state;
    this.path = path;
    this.clauses = clauses;
    this.expansion = expansion;
    this.imports = new Imports(loader, program, state, path, diagnostics);
    this.sections = new Sections(program, state, diagnostics);
    this.diagnostics = diagnostics;
  }

  public void obey(Written directive) {
    if (!directive.term().isCallable()) {
      throw LoadError.expected("a directive", directive, null);
    }
    if (state.chronolog() != null) {
      ChronologSection.admit(directive);
    }
    if (runsTests(directive)) {
      return;
    }
    if (Annotations.hasShape(directive.term()) && directive.arg(0).has(UNIT)) {
      refuseInTests(directive.arg(0));
      temporalUnit(directive);
    } else if (directive.has(Qualified.FUNCTOR) && isDeclaration(directive)) {
      obeyIn(program.modules().named((Atom) directive.arg(0).term()), directive.arg(1));
    } else if (directive.has(Functor.COMMA) && isDeclaration(directive.arg(0))) {
      LoadError.reportingEach(List.of(directive.arg(0), directive.arg(1)), diagnostics, this::obey);
    } else {
      Consumer<Written> declaration = declaration(directive);
      if (declaration != null) {
        refuseInTests(directive);
        declaration.accept(directive);
      } else {
        expansion.note(directive, state, path);
        program.startup().now(directive, state);
      }
    }
  }

  private void refuseInTests(Written declaration) {
    Functor functor = Functor.of(declaration.term());
    if (state.isTest() && NOT_IN_TESTS.contains(functor.name.name)) {
      throw new LoadError(
          declaration,
          "tests cannot declare " + functor + ", which would change the program",
          "move it to the rules, or name this file among their sources");
    }
  }

  private boolean runsTests(Written directive) {
    Term goal =
        directive.has(Functor.of("initialization", 1)) ? directive.arg(0).term() : directive.term();
    if (!goal.isCallable()) {
      return false;
    }
    Functor functor = Functor.of(goal);
    return RUNNING_TESTS.contains(functor.toString())
        && (state.hasBlock() || state.isTest() || !functor.name.name.equals("run_tests"))
        && program.modules().visible(state.namespace(), functor) == null;
  }

  private boolean isDeclaration(Written directive) {
    Term goal = Qualified.of(Qualified.USER, directive.term()).term();
    return goal.isCallable()
        && declaration(new Written(goal, directive.position(), directive.notation())) != null;
  }

  private void obeyIn(Namespace module, Written directive) {
    state.within(module, () -> obey(directive));
  }

  private @Nullable Consumer<Written> declaration(Written directive) {
    Functor functor = Functor.of(directive.term());
    return switch (functor.name.name + "/" + functor.arity) {
      case "unit/1" -> d -> sections.unit(d.arg(0));
      case "theory/1" -> d -> sections.theory(d.arg(0));
      case "chronolog/1" -> d -> sections.chronolog(d.arg(0));
      case "module/2" -> sections::module;
      case "dynamic/1", "thread_local/1" -> d -> eachPredicate(d, Predicate::declareDynamic);
      case "discontiguous/1" -> d -> eachPredicate(d, Predicate::declareDiscontiguous);
      case "multifile/1" -> d -> eachPredicate(d, Predicate::declareMultifile);
      case "meta_predicate/1" ->
          d -> eachQualified(d.arg(0), state.namespace(), this::metaPredicate);
      case "properties/2" -> program.isLibrary() ? this::properties : null;
      case "table/1" -> d -> eachItem(d.arg(0), item -> TableDirective.obey(item, program, state));
      case "op/3" -> d -> program.operators().declare(d, state);
      case "set_prolog_flag/2" -> this::setFlag;
      case "time_domain/1" -> d -> program.timeline().declare(d.arg(0));
      case "time_zone/1" ->
          TimelineChoice.namesZone(directive.arg(0).term())
                  && program.modules().visible(state.namespace(), functor) == null
              ? this::timeZone
              : null;
      case "facts/2", "facts/3" -> this::facts;
      case "entry/1", "entry/2" ->
          functor.arity == 1
                  || (directive.arg(1).isList()
                      && (Signatures.hasShape(directive.arg(0).term())
                          || directive.arg(1).elements().stream()
                              .anyMatch(option -> option.has(Functor.of("context", 1)))))
              ? d -> program.entryPoints().entry(outsideUnits(d), program, state)
              : null;
      case "type/2" ->
          Signatures.isTypeDeclaration(directive) ? program.signatures()::declareType : null;
      case "value/1", "value/2", "input/2" ->
          DeclaredQuantities.hasShape(directive)
              ? d -> program.quantities().declare(d, program)
              : null;
      case "parameters/2", "parameters/3" ->
          ParametersDirective.hasShape(directive)
              ? d ->
                  ParametersDirective.obey(d, path.resolveSibling(""), program, state, diagnostics)
              : null;
      case "foreign/1" ->
          d -> program.entryPoints().foreign(outsideUnits(d).arg(0), program, state);
      case "input/1" -> d -> eachItem(outsideUnits(d).arg(0), this::input);
      case "include/1" ->
          d ->
              loader.include(
                  SourceFiles.resolve(d.arg(0), path, program.inputs()),
                  d.arg(0).position(),
                  state);
      case "ensure_loaded/1",
          "consult/1",
          "use_module/1",
          "autoload/1",
          "load_files/1",
          "load_files/2" ->
          d -> load(d.arg(0), null, false);
      case "use_module/2", "autoload/2" -> d -> load(d.arg(0), d.arg(1), false);
      case "reexport/1" -> d -> load(d.arg(0), null, true);
      case "reexport/2" -> d -> load(d.arg(0), d.arg(1), true);
      case "./2" -> d -> load(d, null, false);
      case "export/1" -> d -> eachItem(d.arg(0), this::export);
      case "initialization/1" -> d -> program.startup().afterFile(d.arg(0), state);
      case "initialization/2" -> this::initialization;
      // Advice to other compilers; the encoding of a file is detected.
      case "mode/1",
          "public/1",
          "encoding/1",
          "require/1",
          "det/1",
          "style_check/1",
          "no_style_check/1",
          "license/1",
          "license/2",
          "predicate_options/3",
          "noprofile/1" ->
          d -> {};
      // Running this as a goal would silently give the program another meaning.
      case "module_transparent/1" ->
          d -> diagnostics.error(d.position(), "the directive " + functor + " is not supported");
      default -> null;
    };
  }

  private void temporalUnit(Written directive) {
    Written descriptor = directive.arg(0).arg(0);
    sections.unit(descriptor);
    ClauseReading.Head annotated = clauses.head(directive);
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

  private void load(Written files, @Nullable Written selection, boolean reexport) {
    eachItem(files, file -> imports.load(file, selection, reexport));
  }

  private void export(Written indicator) {
    program.modules().export(state.namespace(), Indicators.read(indicator), indicator.position());
  }

  /** Visits the items of a declaration, each with the namespace that its qualifiers give it. */
  private void eachQualified(
      Written items, Namespace namespace, BiConsumer<Namespace, Written> action) {
    eachItem(
        items,
        item -> {
          if (item.has(Qualified.FUNCTOR) && item.arg(0).term() instanceof Atom module) {
            eachQualified(item.arg(1), program.modules().named(module), action);
          } else if (item.has(AS)) {
            eachQualified(item.arg(0), namespace, action);
          } else {
            action.accept(namespace, item);
          }
        });
  }

  private void eachPredicate(Written directive, Consumer<Predicate> action) {
    eachQualified(
        directive.arg(0),
        state.namespace(),
        (home, item) ->
            action.accept(program.define(home, Indicators.read(item), item.position())));
  }

  private void metaPredicate(Namespace home, Written pattern) {
    if (!(pattern.term() instanceof Atom)) {
      String arguments = Indicators.metaArguments(pattern);
      program.declareMeta(home, Functor.of(pattern.term()), arguments);
    }
  }

  private void properties(Written directive) {
    for (Written name : directive.arg(1).items()) {
      Property property = Indicators.property(name);
      eachPredicate(directive, predicate -> predicate.declare(property));
    }
  }

  private void input(Written indicator) {
    if (Signatures.hasShape(indicator.term())) {
      program.quantities().declare(true, indicator, List.of(), program);
      return;
    }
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
          Warning.UNKNOWN_FLAG,
          directive.arg(0).position(),
          "there is no flag " + Wording.term(flag) + "; the directive is ignored",
          NearMisses.hint(flag.name, names));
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
      if (value == EXACT && !state.isTest()) {
        program.setFlag(flag, value);
      }
    } else if (!state.isTest()
        && !(flag.name.equals("double_quotes") && state.isIn(Namespace.Kind.MODULE))) {
      program.setFlag(flag, value);
    }
  }

  /** Only the end of the program shows whether it has a {@code time_zone/1} of its own to call. */
  private void timeZone(Written directive) {
    Namespace namespace = state.namespace();
    program.whenRead(
        () -> {
          if (program.modules().visible(namespace, Functor.of(directive.term())) != null) {
            program.startup().now(directive, state);
          } else {
            LoadError.reportingEach(
                List.of(directive.arg(0)), diagnostics, program.timeline()::declareZone);
          }
        });
  }

  private void facts(Written directive) {
    if (FactOptions.hasShape(directive)) {
      FactOptions.obey(directive, state.namespace(), program, diagnostics);
      return;
    }
    Path folder = path.resolveSibling("");
    FactsDirective table =
        FactsDirective.read(
            (Compound) directive.term(),
            directive.position(),
            folder,
            program.inputs(),
            diagnostics);
    if (table != null) {
      Predicate predicate =
          program.define(state.namespace(), table.functor(), directive.arg(0).position());

      program.tables().add(predicate, table::rows);
      program.noteEmptyCells(table.emptyCells());
      Duplicates duplicates = table.duplicates();
      if (duplicates != null) {
        FactOptions.declare(duplicates, predicate, directive.arg(0), diagnostics);
      }
      if (state.isTest()) {
        return;
      }
      program.timeline().require(table.needed());
      if (table.usesDecimals()) {
        program.setFlag(Atom.of("print_decimals"), Atom.TRUE);
      }
    }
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
