package dev.aevum.compiler.load.program;

import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Notation;
import dev.aevum.engine.syntax.Operator;
import dev.aevum.engine.syntax.Syntax;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What is in force at a point of a file. An included file shares the state of its includer. */
public final class FileState {
  private final Syntax syntax;
  private Clause.Scope scope;
  private Map<String, Integer> unitArguments = Map.of();
  private boolean begun;
  private @Nullable ChronologSection chronolog;
  private final List<Operator> hiddenOperators = new ArrayList<>();
  private @Nullable Namespace module;
  private final Namespace first;
  private @Nullable TestClauses tests;
  private boolean hasBlock;

  public FileState(Namespace namespace, Syntax syntax) {
    this.syntax = syntax;
    this.first = namespace;
    this.scope = new Clause.Scope(namespace, false);
  }

  public Syntax syntax() {
    return syntax;
  }

  public Clause.Scope scope() {
    return scope;
  }

  public Namespace namespace() {
    return scope.namespace();
  }

  public boolean isIn(Namespace.Kind kind) {
    return namespace().kind() == kind;
  }

  /** Starts a section. A unit's named arguments come with their positions. */
  public void enter(Namespace namespace, Map<String, Integer> arguments) {
    scope = new Clause.Scope(namespace, scope.exactDecimals());
    unitArguments = arguments;
    chronolog = null;
    hiddenOperators.forEach(this::define);
    hiddenOperators.clear();
  }

  /** Brings in the temporal operators, until the next section starts. */
  public void enterChronolog(ChronologSection section) {
    chronolog = section;
    for (Atom name : ChronologSection.OPERATORS) {
      Operator hidden = syntax.operators().prefix(name);
      hiddenOperators.add(hidden != null ? hidden : new Operator(0, Operator.Specifier.FY, name));
      define(new Operator(ChronologSection.PRIORITY, Operator.Specifier.FY, name));
    }
  }

  private void define(Operator operator) {
    Atom type = Atom.of(operator.type().name().toLowerCase(Locale.ROOT));
    syntax.operators().define(Int.of(operator.priority()), type, operator.name());
  }

  /** The Chronolog section that the file is in, or null. */
  public @Nullable ChronologSection chronolog() {
    return chronolog;
  }

  /** Makes the rest of the file a module. */
  public void enterModule(Namespace declared) {
    module = declared;
    enter(declared, Map.of());
  }

  /** The module that the file itself declares, or null. */
  public @Nullable Namespace module() {
    return module;
  }

  /** Whether what is read is tests or their helpers. */
  public boolean isTest() {
    return first.isForTests();
  }

  /** The namespace of the file as a whole, whatever section or qualifier it has got to. */
  Namespace home() {
    return module != null ? module : first;
  }

  public void enterTests(TestClauses block) {
    tests = block;
    begun = true;
  }

  /** The block of tests that is being read, or null. */
  public @Nullable TestClauses tests() {
    return tests;
  }

  public void noteBlock() {
    hasBlock = true;
  }

  /** Whether the file has had a block of tests. */
  public boolean hasBlock() {
    return hasBlock;
  }

  public void setExactDecimals(boolean exact) {
    scope = new Clause.Scope(namespace(), exact);
  }

  /** Whether the file has had a clause or a unit, after which it cannot become a module. */
  public boolean hasBegun() {
    return begun;
  }

  public void begin() {
    begun = true;
  }

  /** Those of a clause's variables that are named as arguments of the unit, by position. */
  public Map<Integer, Var> unitArguments(Notation notation) {
    if (unitArguments.isEmpty()) {
      return Map.of();
    }
    Map<Integer, Var> shared = new TreeMap<>();
    notation
        .variables()
        .forEach(
            (name, variable) -> {
              Integer position = unitArguments.get(name);
              if (position != null) {
                shared.put(position, variable);
              }
            });
    return shared.isEmpty() ? Map.of() : Collections.unmodifiableMap(shared);
  }

  /** Does something as if the file were in another namespace. */
  public void within(Namespace other, Runnable action) {
    Clause.Scope outer = scope;
    Map<String, Integer> arguments = unitArguments;
    enter(other, Map.of());
    try {
      action.run();
    } finally {
      enter(outer.namespace(), arguments);
    }
  }
}
