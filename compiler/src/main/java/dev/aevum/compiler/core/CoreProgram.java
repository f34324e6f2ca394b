package dev.aevum.compiler.core;

import dev.aevum.compiler.link.Symbol;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.StandardOrder;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.term.VarSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A program in the core language, with the data that goes beside its code. */
public final class CoreProgram {
  private static final Term EXACT_DECIMALS =
      Compound.of("flag", Atom.of("decimals"), Atom.of("exact"));

  /** Source variables have small stamps; these stay clear of them in the standard order. */
  private final VarSource variables =
      new VarSource() {
        {
          clock = 1L << 40;
        }
      };

  private static final int MANY_CLAUSES = 300;

  private final boolean library;
  private @Nullable Boolean compact;
  private final Set<Optimisation> optimisations;
  private final List<CorePredicate> predicates = new ArrayList<>();
  private final List<TabledPredicate> tabled = new ArrayList<>();
  private final List<Term> interpreted = new ArrayList<>();
  private final List<Term> declarations = new ArrayList<>();
  private final SortedMap<String, byte[]> resources = new TreeMap<>();

  public CoreProgram(boolean library, Set<Optimisation> optimisations) {
    this.library = library;
    this.optimisations = optimisations;
  }

  public boolean uses(Optimisation optimisation) {
    return optimisations.contains(optimisation);
  }

  /** Whether this is the standard library. */
  public boolean isLibrary() {
    return library;
  }

  /** The folder of the jar that holds the classes and resources. */
  public String folder() {
    return library ? "aevum/library" : "aevum/program";
  }

  public VarSource variables() {
    return variables;
  }

  public Var newVar() {
    return variables.newVar();
  }

  /** Adds a predicate without clauses. */
  public CorePredicate add(String name, int arity, String file) {
    return add(name, arity, file, Scope.fresh(variables), newVar());
  }

  /** Adds a predicate that will take over clauses written for the given scope and cut level. */
  public CorePredicate add(String name, int arity, String file, Scope scope, Var level) {
    CorePredicate predicate = new CorePredicate(name, arity, file, scope, level);
    predicates.add(predicate);
    return predicate;
  }

  /** The predicates that there are now. */
  public List<CorePredicate> predicates() {
    return List.copyOf(predicates);
  }

  /**
   * Whether a clause calls a library predicate, or holds a term, with a functor that passes a test.
   */
  public boolean mentions(java.util.function.Predicate<Functor> test) {
    if (holds(interpreted, test)) {
      return true;
    }
    for (CorePredicate predicate : predicates) {
      for (CoreClause clause : predicate.clauses()) {
        if (holds(clause.head(), test)
            || clause
                .body()
                .anyMatch(
                    goal ->
                        goal instanceof Goal.Call call
                                && call.callee() instanceof Symbol symbol
                                && test.test(symbol.functor())
                            || holds(goal.terms(), test))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Notes a clause that is kept as a term, for {@link #mentions}. */
  public void noteInterpreted(Term clause) {
    interpreted.add(clause);
  }

  private static boolean holds(List<Term> terms, java.util.function.Predicate<Functor> test) {
    for (Term term : terms) {
      Subterms walk = new Subterms(term);
      for (Term next = walk.next(); next != null; next = walk.next()) {
        if (next.isCallable() && test.test(Functor.of(next))) {
          return true;
        }
      }
    }
    return false;
  }

  /** The predicates that have tables, for reading and adding. */
  public List<TabledPredicate> tabled() {
    return tabled;
  }

  /** The declarations of the image, for reading and adding. */
  public List<Term> declarations() {
    return declarations;
  }

  /**
   * Whether the passes should make few copies of code. In a large program, HotSpot's time on them
   * costs more than they save. The first call settles it.
   */
  public boolean isCompact() {
    if (compact == null) {
      int clauses = predicates.stream().mapToInt(each -> each.clauses().size()).sum();
      compact = !uses(Optimisation.INLINING) || (!library && clauses > MANY_CLAUSES);
    }
    return compact;
  }

  /** Whether some file reads {@code 0.19} as an exact number. */
  public boolean hasExactDecimals() {
    return hasExactDecimals(declarations);
  }

  public static boolean hasExactDecimals(List<Term> declarations) {
    return declarations.stream().anyMatch(term -> StandardOrder.identical(term, EXACT_DECIMALS));
  }

  /** Adds a resource, and gives its path. */
  public String addResource(byte[] bytes) {
    String path = folder() + "/data" + resources.size();
    resources.put(path, bytes);
    return path;
  }

  public SortedMap<String, byte[]> resources() {
    return Collections.unmodifiableSortedMap(resources);
  }
}
