package dev.aevum.engine.database;

import dev.aevum.engine.module.Qualified;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.DependencyBits;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Annotation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The solutions of {@code clause/2} and {@code retract/1}. */
final class ClauseSearch extends Solutions {
  private final DynamicPredicate predicate;
  private final Head head;
  private final Term[] arguments;
  private final Term body;
  private final Atom module;
  private final Context context;
  private final boolean erases;
  private final Candidates candidates;

  ClauseSearch(
      DynamicPredicate predicate,
      Head head,
      Term body,
      Atom module,
      Context context,
      boolean erases) {
    this.predicate = predicate;
    this.head = head;
    this.arguments = Head.argumentsOf(head.plain());
    this.module = module;
    this.body = relative(body);
    this.context = context;
    this.erases = erases;
    candidates = predicate.candidates(arguments, null);
  }

  @Override
  protected boolean hasNext() {
    return candidates.hasNext();
  }

  @Override
  protected boolean tryNext(Machine m) {
    StoredClause clause = candidates.next();
    if ((head.annotation() == null) != (clause.validity == null)) {
      return false;
    }
    @Nullable Term[] slots = clause.unifyHead(m, arguments, context);
    if (slots == null
        || !m.unify(body, relative(clause.body(m, slots)))
        || !datesMatch(m, clause, slots)) {
      return false;
    }
    if (erases) {
      erase(m, clause);
    }
    return true;
  }

  /** Erases every clause whose head matches, whatever its body. A plain head takes any date. */
  void eraseAll(Machine m) {
    while (candidates.hasNext()) {
      m.tick();
      StoredClause clause = candidates.next();
      int choice = m.reserve();
      @Nullable Term[] slots = clause.unifyHead(m, arguments, context);
      if (slots != null && datesMatch(m, clause, slots)) {
        erase(m, clause);
      }
      m.backtrack(choice);
    }
  }

  /** Copies of the clauses whose heads match, whatever their dates, as they were asserted. */
  List<Term> copies(Machine m) {
    List<Term> copies = new ArrayList<>();
    while (candidates.hasNext()) {
      m.tick();
      StoredClause clause = candidates.next();
      int choice = m.reserve();
      @Nullable Term[] slots = clause.unifyHead(m, arguments, context);
      if (slots != null) {
        Validity dates = clause.validity;
        Term written =
            dates == null
                ? head.plain()
                : dates.annotation.functor.apply(head.plain(), dates.when(m, slots));
        copies.add(Copier.copy(Functor.RULE.apply(written, relative(clause.body(m, slots))), m));
      }
      m.backtrack(choice);
    }
    return copies;
  }

  /** A body without the qualifier that says only what the head's says. */
  private Term relative(Term whole) {
    return whole instanceof Compound pair
            && pair.functor == Qualified.FUNCTOR
            && pair.arg(0) == module
        ? pair.arg(1)
        : whole;
  }

  private boolean datesMatch(Machine m, StoredClause clause, @Nullable Term[] slots) {
    Annotation annotation = head.annotation();
    return annotation == null
        || clause.validity != null && clause.validity.matches(m, annotation, head.when(), slots);
  }

  private void erase(Machine m, StoredClause clause) {
    m.updated |= DependencyBits.of(predicate.functor);
    predicate.erase(clause);
  }
}
