package dev.aevum.compiler.load.program;

import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.compiler.link.Library;
import dev.aevum.compiler.link.Symbol;
import dev.aevum.compiler.load.syntax.LoadError;
import dev.aevum.compiler.load.syntax.MatchingRules;
import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.Definition;
import dev.aevum.compiler.source.InputFiles;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.SourceProgram;
import dev.aevum.compiler.source.TestBlock;
import dev.aevum.compiler.source.Written;
import dev.aevum.engine.module.IsoBuiltins;
import dev.aevum.engine.module.LibraryModes;
import dev.aevum.engine.syntax.Syntax;
import dev.aevum.runtime.machine.Flags;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.VarSource;
import dev.aevum.runtime.timeline.Timeline;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The program as far as it has been read. */
public final class ProgramBuilder {
  /** A JVM method takes at most 255 parameters, and a predicate needs some beside its arguments. */
  public static final int MAX_ARITY = 200;

  private final boolean library;
  private final Namespace global = new Namespace(Namespace.Kind.GLOBAL, Atom.NIL.functor(0));
  private final Map<Functor, Namespace> units = new LinkedHashMap<>();
  private final Map<Term, ChronologSection> chronologs = new LinkedHashMap<>();
  private final Map<Namespace, Predicate> latest = new HashMap<>();
  private final Map<Atom, Term> flags = new LinkedHashMap<>();
  private final DeclaredOperators operators = new DeclaredOperators();
  private final ModuleGraph modules;
  private final StartupGoals startup;
  private final EntryPoints entryPoints = new EntryPoints();
  private final Signatures signatures = new Signatures();
  private final DeclaredQuantities quantities = new DeclaredQuantities();
  private final TimelineChoice timeline = new TimelineChoice();
  private final PendingTables tables = new PendingTables();
  private final List<Term> emptyCells = new ArrayList<>();
  private final List<Runnable> finishing = new ArrayList<>();
  private final Map<Namespace, Map<Functor, String>> metas = new HashMap<>();
  private final Map<Predicate, Clause> lastMatchingRules = new LinkedHashMap<>();
  private final DeclaredClasses classes;
  private @Nullable Position firstClassFile;
  private final VarSource variables;
  private final InputFiles inputs;
  private final Diagnostics diagnostics;

  public ProgramBuilder(
      boolean library, VarSource variables, InputFiles inputs, Diagnostics diagnostics) {
    this.inputs = inputs;
    this.startup = new StartupGoals(global, variables);
    this.library = library;
    this.classes = new DeclaredClasses(diagnostics);
    this.variables = variables;
    this.diagnostics = diagnostics;
    this.modules = new ModuleGraph(global, diagnostics);
  }

  public Namespace global() {
    return global;
  }

  public InputFiles inputs() {
    return inputs;
  }

  public VarSource variables() {
    return variables;
  }

  public DeclaredOperators operators() {
    return operators;
  }

  public ModuleGraph modules() {
    return modules;
  }

  public StartupGoals startup() {
    return startup;
  }

  public EntryPoints entryPoints() {
    return entryPoints;
  }

  public Signatures signatures() {
    return signatures;
  }

  public DeclaredQuantities quantities() {
    return quantities;
  }

  public TimelineChoice timeline() {
    return timeline;
  }

  public DeclaredClasses classes() {
    return classes;
  }

  public void noteClassFile(Position start) {
    firstClassFile = firstClassFile == null ? start : firstClassFile;
  }

  public PendingTables tables() {
    return tables;
  }

  /** Keeps the declarations that say where a table lacks values. */
  public void noteEmptyCells(List<Term> declarations) {
    emptyCells.addAll(declarations);
  }

  /** The unit with this descriptor, which is declared if it is new. */
  public Namespace unit(Functor descriptor) {
    return units.computeIfAbsent(descriptor, name -> new Namespace(Namespace.Kind.UNIT, name));
  }

  /** The Chronolog section with this name, which is declared if it is new. */
  public ChronologSection chronolog(Written name, Clause.Scope scope) {
    return chronologs.computeIfAbsent(
        name.term(), unused -> new ChronologSection(name, scope, diagnostics));
  }

  /** Sets the value that a flag has when a query starts. */
  public void setFlag(Atom name, Term value) {
    flags.put(name, value);
  }

  /** Gives a syntax the flags that the program has set. */
  public void applyFlags(Syntax syntax) {
    // The compiler sets hidden flags too, which bear only on printing.
    flags.keySet().stream()
        .filter(Flags.names()::contains)
        .forEach(name -> syntax.setFlag(name, Objects.requireNonNull(flags.get(name))));
  }

  /** Whether nothing has been defined, apart from directives. */
  public boolean isEmpty() {
    return Stream.of(List.of(global), units.values(), modules.all())
            .flatMap(Collection::stream)
            .flatMap(namespace -> namespace.predicates().stream())
            .allMatch(predicate -> predicate.functor().name.name.startsWith("$"))
        && firstClassFile == null;
  }

  /** The predicate that a clause or declaration in a namespace is about, if it may be defined. */
  public Predicate define(Namespace namespace, Functor functor, Position position) {
    Predicate known = modules.visible(namespace, functor);
    boolean adds =
        known != null && (known.home() == namespace || known.isMultifile() || known.isDynamic());
    if (modules.isClosed(known != null && adds ? known.home() : namespace)) {
      throw new LoadError(
          position,
          "tests cannot add to the program's " + Wording.indicator(functor),
          "supply facts with the option given or setup");
    }
    if (known != null && adds) {
      return known;
    }
    if (functor.arity > MAX_ARITY) {
      throw new LoadError(
          position,
          Wording.indicator(functor)
              + " has more than the "
              + MAX_ARITY
              + " arguments that a predicate may have",
          "gather some of them in a compound term or a list");
    }
    if (!library && IsoBuiltins.contains(functor)) {
      throw new LoadError(
          position,
          Wording.indicator(functor) + " is built in, and cannot be redefined",
          functor == Functor.COMMA
              ? "look for a missing :- here, or a full stop that ends the clause above too early"
              : "choose another name");
    }
    return namespace.declare(functor, position);
  }

  /** Adds a clause that was written as one, noting if it stands apart from the others. */
  public void append(Predicate predicate, Clause clause) {

    boolean follows = latest.put(clause.scope().namespace(), predicate) == predicate;
    List<Definition> earlier = predicate.definitions();
    if (!earlier.isEmpty()) {
      Position previous = earlier.get(earlier.size() - 1).position();
      boolean conditions = predicate.home().conditions() == predicate;
      if (!conditions && (!follows || previous.file() != clause.position().file())) {
        predicate.resume(new Predicate.Resumption(previous, clause.position()));
      }
    }
    predicate.add(clause);
  }

  /** Declares a meta-predicate. The declaration alone does not make the predicate exist. */
  public void declareMeta(Namespace namespace, Functor functor, String arguments) {
    metas.computeIfAbsent(namespace, unused -> new HashMap<>()).put(functor, arguments);
  }

  /** Does something once every file has been read. */
  public void whenRead(Runnable action) {
    finishing.add(action);
  }

  public String declaredMeta(Predicate predicate) {
    return metas
        .getOrDefault(predicate.module(), Map.of())
        .getOrDefault(predicate.functor(), predicate.meta());
  }

  /** Whether this is the standard library, and not a program. */
  public boolean isLibrary() {
    return library;
  }

  /** Gives an alias the meta-arguments of what it stands for, in a module or in the library. */
  public void copyMeta(Atom source, Functor original, Predicate alias) {
    finishing.add(
        () -> {
          Namespace module = modules.find(source);
          Predicate own = module == null ? null : modules.visible(module, original);
          Symbol provided = module == null ? Library.standard().find(original) : null;
          if (own != null) {
            alias.declareMeta(declaredMeta(own));
          } else if (provided != null) {
            alias.declareMeta(LibraryModes.of(original, provided.meta()));
          }
        });
  }

  /**
   * Notes a rule with {@code =>}: a call that no such rule of its predicate matches is an error.
   */
  public void noteMatchingRule(Predicate predicate, Clause rule) {
    lastMatchingRules.put(predicate, rule);
  }

  private boolean inLibrary(Functor functor) {
    return !library && Library.standard().find(functor) != null;
  }

  /** The program, and the tests that a reading has found if there was one. */
  public SourceProgram build(@Nullable Supplier<List<TestBlock>> tests) {
    List<Term> ofClasses = List.of();
    if (firstClassFile != null) {
      ofClasses = classes.finish(this, firstClassFile);
      timeline.includeClassOperators();
    }
    lastMatchingRules.forEach(
        (predicate, last) ->
            predicate.add(MatchingRules.noMatch(predicate.functor(), last, variables)));
    metas.forEach(
        (namespace, unused) ->
            namespace.predicates().forEach(each -> each.declareMeta(declaredMeta(each))));
    finishing.forEach(Runnable::run);
    modules.link(this::inLibrary);
    List<Namespace> allUnits = List.copyOf(units.values());
    List<Namespace> namespaces = new ArrayList<>(List.of(global));
    namespaces.addAll(allUnits);
    modules.all().stream().filter(module -> !module.isForTests()).forEach(namespaces::add);
    Timeline chosen = timeline.choose(namespaces, operators.names());
    tables.complete(chosen, diagnostics);
    List<Term> ofQuantities = List.of();
    if (signatures.checkTypes(diagnostics)) {
      ofQuantities = quantities.finish(this, allUnits, diagnostics);
      entryPoints.finish(signatures, diagnostics);
    }
    entryPoints.checkDefined(global, diagnostics);
    chronologs.values().forEach(section -> section.lowerInto(this));

    if (chosen.isDense()) {
      setFlag(Atom.of("print_decimals"), Atom.TRUE);
    }

    List<Term> declarations = new ArrayList<>(operators.declarations());
    flags.forEach((name, value) -> declarations.add(Compound.of("flag", name, value)));
    declarations.addAll(ofClasses);
    declarations.addAll(emptyCells);
    declarations.addAll(timeline.declarations());
    declarations.addAll(ofQuantities);
    declarations.addAll(entryPoints.declarations());
    declarations.addAll(startup.declarations(tests == null));
    return new SourceProgram(
        global,
        allUnits,
        modules.all(),
        chosen.declaration(),
        timeline.isDeclared(),
        operators.names(),
        List.copyOf(declarations),
        tests == null ? List.of() : tests.get());
  }
}
