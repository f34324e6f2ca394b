package dev.aevum.engine.database;

import dev.aevum.engine.module.IsoBuiltins;
import dev.aevum.engine.module.Qualified;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.DependencyBits;
import dev.aevum.runtime.machine.Flags;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Adds, finds and removes clauses. A predicate is that of the topmost unit in the context that
 * defines it, or else the global one. Terms are dereferenced, and errors are those of ISO.
 */
public final class Clauses {
  private Clauses() {}

  /** Adds a clause after the others, or before them. */
  public static void add(Machine m, Term term, boolean last, Context context) {
    Term clause = Head.distribute(term);
    Database database = Database.of(m);
    Head head = Head.resolve(m, Head.headOf(clause), true);
    StoredClause stored = new StoredClause(m, head, Head.bodyOf(clause));
    m.updated |= DependencyBits.of(head.functor());
    declared(database, head.functor(), database.owner(head.functor(), context)).add(stored, last);
  }

  /** The solutions of {@code clause/2}, or null if there are none. */
  public static @Nullable Solutions find(Machine m, Term headTerm, Term body, Context context) {
    Database database = Database.of(m);
    Head head = Head.resolve(m, headTerm, false);
    if (!(body instanceof Var) && !body.isCallable()) {
      throw Errors.type("callable", body);
    }
    Context owner = database.owner(head.functor(), context);
    m.consulted |= DependencyBits.of(head.functor());
    DynamicPredicate predicate = database.find(database.unitOf(owner), head.functor());
    if (predicate == null && !Flags.of(m).iso()) {
      predicate = database.readable(database.unitOf(owner), head.functor());
    }
    if (predicate == null && isStatic(database, head.functor(), owner)) {
      throw Errors.permission("access", "private_procedure", head.functor().indicator());
    }
    return predicate == null
        ? null
        : new ClauseSearch(predicate, head, body, Head.moduleOf(headTerm), owner, false);
  }

  /** The solutions of {@code retract/1}, or null if there are none. */
  public static @Nullable Solutions retract(Machine m, Term term, Context context) {
    Term clause = Head.distribute(term);
    Database database = Database.of(m);
    Head head = Head.resolve(m, Head.headOf(clause), false);
    Context owner = database.owner(head.functor(), context);
    DynamicPredicate predicate = modifiable(database, head.functor(), owner);
    return predicate == null
        ? null
        : new ClauseSearch(
            predicate, head, Head.bodyOf(clause), Head.moduleOf(Head.headOf(clause)), owner, true);
  }

  /** Removes the clauses with a head. An unknown predicate becomes dynamic. */
  public static void retractAll(Machine m, Term headTerm, Context context) {
    Database database = Database.of(m);
    Head head = Head.resolve(m, headTerm, true);
    Context owner = database.owner(head.functor(), context);
    DynamicPredicate predicate = declared(database, head.functor(), owner);
    new ClauseSearch(predicate, head, Atom.TRUE, Qualified.USER, owner, true).eraseAll(m);
  }

  /** Removes a global predicate. One of a unit only loses its clauses: calls still stop there. */
  public static void abolish(Machine m, Functor functor, Context context) {
    Database database = Database.of(m);
    Context owner = database.owner(functor, context);
    DynamicPredicate predicate = modifiable(database, functor, owner);
    if (predicate != null) {
      m.updated |= DependencyBits.of(functor);
      predicate.eraseAll();
      predicate.defined = !owner.isEmpty();
    }
  }

  /** The clauses of a dynamic predicate that match a head, dated or not, as rules. */
  public static List<Term> copies(Machine m, Term headTerm, Context context) {
    Database database = Database.of(m);
    Head head = Head.of(headTerm, database);
    Context owner = database.owner(head.functor(), context);
    m.consulted |= DependencyBits.of(head.functor());
    DynamicPredicate predicate = database.find(database.unitOf(owner), head.functor());
    return predicate == null
        ? List.of()
        : new ClauseSearch(predicate, head, Atom.TRUE, Qualified.USER, owner, false).copies(m);
  }

  /** Makes an unknown predicate dynamic. */
  public static void declare(Machine m, Functor functor, Context context) {
    Database database = Database.of(m);
    declared(database, functor, database.owner(functor, context));
  }

  private static DynamicPredicate declared(Database database, Functor functor, Context owner) {
    DynamicPredicate predicate = modifiable(database, functor, owner);
    return predicate != null ? predicate : database.define(functor);
  }

  private static @Nullable DynamicPredicate modifiable(
      Database database, Functor functor, Context owner) {
    DynamicPredicate predicate = database.find(database.unitOf(owner), functor);
    boolean fixed =
        database.isCompiled(database.unitOf(owner), functor) || IsoBuiltins.contains(functor);
    if (predicate == null && fixed) {
      throw Errors.permission("modify", "static_procedure", functor.indicator());
    }
    return predicate == null ? null : database.own(database.unitOf(owner), predicate);
  }

  private static boolean isStatic(Database database, Functor functor, Context owner) {
    return database.isCompiled(database.unitOf(owner), functor) || database.isBuiltIn(functor);
  }
}
