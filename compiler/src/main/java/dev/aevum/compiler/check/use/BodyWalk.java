package dev.aevum.compiler.check.use;

import dev.aevum.compiler.source.Annotations;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.Written;
import dev.aevum.engine.module.Binding;
import dev.aevum.engine.module.Qualified;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.store.goal.ClassOperators;
import java.util.List;

/** Finds the goals of a body, through control, context operators, annotations and meta-calls. */
final class BodyWalk {
  private static final Functor LAMBDA = Functor.of(">>", 2);
  private static final Functor BACKSLASH = Functor.of("\\", 1);

  private final Uses uses;
  private final Vocabulary vocabulary;
  private final Predicate caller;
  private final Namespace from;

  BodyWalk(Uses uses, Vocabulary vocabulary, Predicate caller, Namespace from) {
    this.uses = uses;
    this.vocabulary = vocabulary;
    this.caller = caller;
    this.from = from;
  }

  /** Visits a goal that will get so many more arguments before it is called. */
  void goal(Written goal, int missing, Surroundings setting) {
    if (goal.term() instanceof Var) {
      return;
    }
    if (!goal.term().isCallable() || goal.has(Functor.LIST)) {
      uses.nonGoals.add(new Uses.NonGoal(goal, setting.inline()));
    } else if (goal.has(Qualified.FUNCTOR)) {
      qualified(goal, missing, setting);
    } else if (goal.has(LAMBDA) && !vocabulary.isOwn(from, LAMBDA)) {
      lambda(goal, missing, setting);
    } else if (goal.has(BACKSLASH) && !vocabulary.isOwn(from, BACKSLASH)) {
      hats(goal.arg(0), missing, setting);
    } else if (missing == 0 && isAnnotation(goal)) {
      goal(goal.arg(0), 0, annotated(goal, setting));
    } else if (missing == 0 && goal.has(ClassOperators.DATED) && vocabulary.hasClasses()) {
      dated(goal, setting);
    } else if (!contextOperator(goal, missing, setting)
        && !(missing == 0 && control(goal, setting))) {
      call(goal, missing, setting);
    }
  }

  /** Visits {@code Goal @ When}. An update is dated, and does not run under the period. */
  private void dated(Written goal, Surroundings setting) {
    uses.calls.add(new Uses.Call(ClassOperators.DATED, goal, setting, caller, from));
    Written when = goal.arg(1);
    Term sometime = ClassOperators.sometime(when.term());
    Functor operator =
        sometime != null
            ? Annotations.IN
            : when.has(Functor.LIST) ? Annotations.TH : Annotations.AT;
    Written time =
        sometime == null ? when : new Written(sometime, when.position(), when.notation());
    uses.times.add(new Uses.TimeUse(operator, time));
    if (!ClassOperators.isUpdate(goal.arg(0).term())) {
      goal(
          goal.arg(0),
          0,
          operator == Annotations.AT ? setting.passed() : setting.passed().over(operator));
    }
  }

  private void qualified(Written goal, int missing, Surroundings setting) {
    Written clock = Annotations.unquotedClock(goal);
    if (clock != null) {
      uses.times.add(new Uses.TimeUse(Annotations.AT, clock));
    } else if (goal.arg(0).term() instanceof Atom name) {
      new BodyWalk(uses, vocabulary, caller, vocabulary.module(name))
          .goal(goal.arg(1), missing, setting);
    } else if (!(goal.arg(0).term() instanceof Var)) {
      uses.nonGoals.add(new Uses.NonGoal(goal, setting.inline()));
    }
  }

  private static Written unqualified(Written term) {
    return term.has(Qualified.FUNCTOR) ? unqualified(term.arg(1)) : term;
  }

  private boolean control(Written goal, Surroundings setting) {
    switch (Functor.of(goal.term()).toString()) {
      case ",/2", "->/2", "*->/2" -> both(goal, setting);
      case ";/2", "|/2" -> both(goal, setting.optional());
      default -> {
        return false;
      }
    }
    return true;
  }

  private void both(Written pair, Surroundings setting) {
    goal(pair.arg(0), 0, setting);
    goal(pair.arg(1), 0, setting);
  }

  private void lambda(Written lambda, int missing, Surroundings setting) {
    Written parameters = lambda.arg(0).has(Functor.SLASH) ? lambda.arg(0).arg(1) : lambda.arg(0);
    if (parameters.isList()) {
      goal(lambda.arg(1), Math.max(0, missing - parameters.elements().size()), setting.passed());
    }
  }

  private void hats(Written body, int missing, Surroundings setting) {
    if (missing > 0 && body.has(Functor.of("^", 2))) {
      hats(body.arg(1), missing - 1, setting);
    } else {
      goal(body, missing, setting.passed());
    }
  }

  private boolean isAnnotation(Written term) {
    return vocabulary.isAnnotation(term, from);
  }

  /** Notes the time of an annotation, and gives the setting of what it annotates. */
  private Surroundings annotated(Written annotation, Surroundings setting) {
    Functor operator = Functor.of(annotation.term());
    uses.times.add(new Uses.TimeUse(operator, annotation.arg(1)));
    return operator == Annotations.AT ? setting : setting.over(operator);
  }

  private boolean contextOperator(Written goal, int missing, Surroundings setting) {
    switch (Functor.of(goal.term()).toString()) {
      case ":>/2" -> goal(goal.arg(1), missing, pushing(goal.arg(0), setting));
      case ":</2" ->
          goal(goal.arg(1), missing, pushing(goal.arg(0), setting.in(ContextShape.Base.EMPTY)));
      case ":^/1" -> goal(goal.arg(0), missing, setting.in(setting.context().pop()));
      case ":#/1" -> goal(goal.arg(0), missing, setting.in(ContextShape.Base.CALLING));
      case "::/2" -> {
        uses.units.add(new Uses.UnitUse(goal.arg(0), goal.arg(0).term() instanceof Atom));
        goal(goal.arg(1), missing, setting.in(ContextShape.Base.UNKNOWN));
      }
      case ":</1", ":>/1" -> {
        if (isAnnotation(goal.arg(0))) {
          annotated(goal.arg(0), setting);
        }
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  /** The setting once a unit, or a list of them, is pushed; either may carry an annotation. */
  private Surroundings pushing(Written units, Surroundings setting) {
    if (isAnnotation(units)) {
      return pushing(units.arg(0), annotated(units, setting));
    }
    boolean list = units.has(Functor.LIST) || units.term() == Atom.NIL;
    List<Written> descriptors = list ? units.elements() : List.of(units);
    ContextShape context = list && !units.isList() ? ContextShape.Base.UNKNOWN : setting.context();
    for (int i = descriptors.size() - 1; i >= 0; i--) {
      Written descriptor = descriptors.get(i);
      uses.units.add(new Uses.UnitUse(descriptor, false));
      Namespace unit =
          descriptor.term().isCallable() ? vocabulary.unit(Functor.of(descriptor.term())) : null;
      context = unit == null ? ContextShape.Base.UNKNOWN : context.push(unit);
    }
    return setting.in(context);
  }

  private void call(Written goal, int missing, Surroundings setting) {
    Functor written = Functor.of(goal.term());
    Functor functor = written.name.functor(written.arity + missing);
    uses.calls.add(new Uses.Call(functor, goal, setting, caller, from));
    if (missing > 0
        || vocabulary.isOwn(from, functor)
        || !specialArguments(goal, functor, setting)) {
      metaArguments(goal, vocabulary.meta(from, functor), setting);
    }
  }

  /** Visits the arguments of built-ins that a {@code meta_predicate} pattern cannot describe. */
  private boolean specialArguments(Written goal, Functor functor, Surroundings setting) {
    if (functor.name == Functor.CALL.name && functor.arity > 0) {
      goal(goal.arg(0), functor.arity - 1, setting.passed());
      return true;
    }
    switch (functor.toString()) {
      case "\\+/1", "not/1", "once/1", "ignore/1" -> metaArguments(goal, "0", setting);
      case "forall/2" -> metaArguments(goal, "00", setting);
      case "catch/3" -> metaArguments(goal, "0?0", setting);
      case "with_output_to/2" -> goal(goal.arg(1), 0, setting.capturing());
      case "phrase/2", "phrase/3" -> grammarBody(goal.arg(0), setting.passed());
      case "assert/1", "asserta/1", "assertz/1", "assert/2", "asserta/2", "assertz/2" ->
          asserted(unqualified(goal.arg(0)));
      case "retractall/1" -> uses.updated.add(withoutAnnotation(unqualified(goal.arg(0))).term());
      case "timeline/3" -> {
        uses.times.add(new Uses.TimeUse(functor, goal.arg(1)));
        goal(goal.arg(0), 0, setting.passed().over(functor));
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private void metaArguments(Written goal, String meta, Surroundings setting) {
    for (int i = 0; i < Math.min(meta.length(), Functor.of(goal.term()).arity); i++) {
      char kind = meta.charAt(i);
      if (kind == '^') {
        goal(withoutQuantifiers(goal.arg(i)), 0, setting.passed());
      } else if (kind == Binding.GRAMMAR) {
        grammarBody(goal.arg(i), setting.passed());
      } else if (Character.isDigit(kind)) {
        goal(goal.arg(i), kind - '0', setting.passed());
      }
    }
  }

  private static Written withoutQuantifiers(Written goal) {
    return goal.has(Functor.of("^", 2)) ? withoutQuantifiers(goal.arg(1)) : goal;
  }

  /** Only a lone non-terminal is followed: a name, not a piece of grammar. */
  private void grammarBody(Written body, Surroundings setting) {
    if (body.term().isCallable()
        && !Annotations.hasShape(body.term())
        && Functor.of(body.term()).name.name.matches("\\p{L}.*")) {
      goal(body, 2, setting);
    }
  }

  private void asserted(Written clause) {
    Written head = unqualified(clause.has(Functor.RULE) ? clause.arg(0) : clause);
    if (isAnnotation(head) && !head.isFunctional()) {
      annotated(head, Surroundings.asserted());
    }
    uses.updated.add(withoutAnnotation(head).term());
    if (clause.has(Functor.RULE)) {
      goal(clause.arg(1), 0, Surroundings.asserted());
    }
  }

  private Written withoutAnnotation(Written head) {
    return isAnnotation(head) && !head.isFunctional() ? head.arg(0) : head;
  }
}
