package dev.aevum.compiler.core;

import dev.aevum.compiler.link.Callee;
import dev.aevum.compiler.link.MachineRegister;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.term.VarSource;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A predicate of the core language. Its clauses share the variables of its scope and cut level. */
public final class CorePredicate implements Callee {
  private final String name;
  private final int arity;
  private final String file;
  private final Scope scope;
  private final Var level;
  private final Set<MachineRegister> reads = EnumSet.noneOf(MachineRegister.class);
  private List<CoreClause> clauses = new ArrayList<>();
  private @Nullable Functor export;
  private String meta = "";
  private boolean numbered;
  private boolean written;

  CorePredicate(String name, int arity, String file, Scope scope, Var level) {
    this.name = name;
    this.arity = arity;
    this.file = file;
    this.scope = scope;
    this.level = level;
  }

  /** The name for listings and profiles, such as {@code payroll:bonus/2}. */
  public String name() {
    return name;
  }

  public int arity() {
    return arity;
  }

  /** The name of the source file that it comes from. */
  public String file() {
    return file;
  }

  public Scope scope() {
    return scope;
  }

  public Var level() {
    return level;
  }

  /** The clauses, for reading and adding. */
  public List<CoreClause> clauses() {
    return clauses;
  }

  public void replaceClauses(List<CoreClause> replacements) {
    clauses = new ArrayList<>(replacements);
  }

  /** Adds the clause whose head is distinct variables, made from those variables. */
  public void define(VarSource variables, int line, Function<List<Term>, Goal> body) {
    List<Term> head = new ArrayList<>();
    for (int i = 0; i < arity; i++) {
      head.add(variables.newVar());
    }
    clauses.add(new CoreClause(head, body.apply(head), line));
  }

  /** Its goals and the nodes of their terms, where a ground term is one. */
  public int weight() {
    int weight = 1;
    for (CoreClause clause : clauses) {
      weight += weight(clause.head()) + weight(clause.body());
    }
    return weight;
  }

  private static int weight(Goal goal) {
    int weight = goal instanceof Goal.Line ? 0 : 1 + weight(goal.terms());
    for (Goal part : goal.parts()) {
      weight += weight(part);
    }
    return weight;
  }

  private static int weight(List<Term> terms) {
    int weight = terms.size();
    for (Term term : terms) {
      if (term.deref() instanceof Compound && !Subterms.isGround(term)) {
        for (Subterms walk = new Subterms(term); walk.next() != null; ) {
          weight++;
        }
      }
    }
    return weight;
  }

  /** The functor under which meta-calls find it, if they do. */
  public @Nullable Functor export() {
    return export;
  }

  public void exportAs(Functor functor) {
    export = functor;
  }

  /** Whether the first argument is always bound to a key that no two clauses share. */
  public boolean isNumbered() {
    return numbered;
  }

  public void declareNumbered() {
    numbered = true;
  }

  /**
   * Whether it stands for a predicate that the source names, and is no helper of the compiler's.
   */
  public boolean isWritten() {
    return written;
  }

  public void declareWritten() {
    written = true;
  }

  /** The analysis of register use fills this set. */
  @Override
  public Set<MachineRegister> reads() {
    return reads;
  }

  @Override
  public String meta() {
    return meta;
  }

  public void declareMeta(String arguments) {
    meta = arguments;
  }
}
