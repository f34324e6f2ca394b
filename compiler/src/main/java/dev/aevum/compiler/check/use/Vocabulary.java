package dev.aevum.compiler.check.use;

import dev.aevum.compiler.source.Annotations;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.SourceProgram;
import dev.aevum.compiler.source.Written;
import dev.aevum.engine.quantity.Quantities;
import dev.aevum.engine.quantity.Quantity;
import dev.aevum.engine.syntax.Operators;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the names in a goal may refer to: the program's predicates and units, and the library. */
public final class Vocabulary {
  public static final Functor ITEM = Functor.of("item", 0);

  private final SourceProgram program;
  private final Map<Functor, String> library;
  private final Constructs constructs;
  private final boolean classes;
  private final Map<Namespace, List<Functor>> visible = new HashMap<>();
  private final Map<Functor, Namespace> units = new HashMap<>();
  private final Map<Functor, List<Namespace>> definers = new LinkedHashMap<>();

  /** The library is given as the meta-arguments of each of its predicates. */
  private final Quantities quantities;

  public Vocabulary(SourceProgram program, Map<Functor, String> library, Constructs constructs) {
    quantities = new Quantities(program.declarations(Quantity.DECLARATION));
    this.program = program;
    this.library = library;
    this.constructs = constructs;
    this.classes = !program.declarations(Operators.CLASS_SYNTAX).isEmpty();
    for (Namespace unit : program.units()) {
      units.put(unit.name(), unit);
      for (Predicate predicate : unit.predicates()) {
        definers.computeIfAbsent(predicate.functor(), unused -> new ArrayList<>()).add(unit);
      }
      if (unit.conditions() != null && unit.find(ITEM) == null) {
        definers.computeIfAbsent(ITEM, unused -> new ArrayList<>()).add(unit);
      }
    }
  }

  /** Whether the program has the operators of classes. */
  public Quantities quantities() {
    return quantities;
  }

  public boolean hasClasses() {
    return classes;
  }

  public @Nullable Namespace unit(Functor descriptor) {
    return units.get(descriptor);
  }

  /** The units that define a predicate. */
  public List<Namespace> definers(Functor functor) {
    return definers.getOrDefault(functor, List.of());
  }

  /** The private predicate of a module that a call from there runs, in any context. */
  public @Nullable Predicate privateTo(Namespace from, Functor functor) {
    Predicate visible = from.kind() == Namespace.Kind.MODULE ? from.visible(functor) : null;
    return visible == null || visible.home() == program.global() ? null : visible;
  }

  /** The namespace in which a qualified goal runs. A name that is no module sees what is global. */
  Namespace module(Atom name) {
    return Objects.requireNonNullElse(program.module(name), program.global());
  }

  public @Nullable Predicate global(Functor functor) {
    return program.global().find(functor);
  }

  /** The modules that keep a predicate to themselves. */
  public Stream<Namespace> keepers(Functor functor) {
    return program.modules().stream().filter(module -> module.find(functor) != null);
  }

  /** Whether a call may run a predicate of the program itself. */
  public boolean isOwn(Namespace from, Functor functor) {
    return own(from, functor) != null || definers.containsKey(functor);
  }

  public boolean isProvided(Functor functor) {
    return library.containsKey(functor) || constructs.contains(functor);
  }

  /** Whether an operator that usually annotates has another meaning in this program. */
  public boolean isOwnOperator(Functor functor) {
    return program.operators().contains(functor.name);
  }

  /** Whether a goal has a time attached, and is no call of the program's own {@code at/2}, say. */
  public boolean isAnnotation(Written goal, Namespace from) {
    if (!Annotations.hasShape(goal.term())) {
      return false;
    }
    Functor operator = Functor.of(goal.term());
    return !isOwnOperator(operator) && !(goal.isFunctional() && isOwn(from, operator));
  }

  /** One character for each argument, as in {@code meta_predicate}; or nothing. */
  String meta(Namespace from, Functor functor) {
    Predicate own = own(from, functor);
    List<Namespace> homes = definers(functor);
    if (own == null && !homes.isEmpty()) {
      own = homes.get(0).find(functor);
    }
    return own != null ? own.meta() : library.getOrDefault(functor, "");
  }

  private @Nullable Predicate own(Namespace from, Functor functor) {
    Predicate local = from.visible(functor);
    return local != null ? local : global(functor);
  }

  /** Every predicate that a person could have meant to call from here, the nearest first. */
  public List<Functor> visible(Namespace from) {
    return visible.computeIfAbsent(from, this::gather);
  }

  private List<Functor> gather(Namespace from) {
    return Stream.of(
            from.predicates().stream().map(Predicate::functor),
            from.imports().stream().map(Predicate::functor),
            program.global().predicates().stream().map(Predicate::functor),
            definers.keySet().stream(),
            library.keySet().stream().sorted(Comparator.comparing(Functor::toString)))
        .flatMap(Function.identity())
        .filter(functor -> !functor.name.name.startsWith("$"))
        .toList();
  }
}
