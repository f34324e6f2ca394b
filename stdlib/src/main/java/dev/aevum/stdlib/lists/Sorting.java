package dev.aevum.stdlib.lists;

import static dev.aevum.runtime.machine.Property.ISO;
import static dev.aevum.runtime.machine.Property.PURE;

import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.StandardOrder;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.stdlib.terms.Arguments;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Stable sorts in the standard order of terms. */
public final class Sorting {
  private static final int WHOLE_TERM = 0;

  /** Compares dereferenced elements by one of their arguments, counted from 1, or as a whole. */
  private static final class ByKey implements Comparator<Term> {
    private final Machine m;
    private final int key;
    private final int direction;

    ByKey(Machine m, int key, boolean descending) {
      this.m = m;
      this.key = key;
      this.direction = descending ? -1 : 1;
    }

    @Override
    public int compare(Term left, Term right) {
      m.tick();
      Term a = keyOf(left);
      Term b = keyOf(right);
      return direction
          * (a instanceof Int x && b instanceof Int y
              ? Long.compare(x.value, y.value)
              : StandardOrder.of(a, b));
    }

    private Term keyOf(Term element) {
      return key == WHOLE_TERM ? element : ((Compound) element).arg(key - 1);
    }
  }

  private Sorting() {}

  @Builtin(
      value = "sort",
      properties = {ISO, PURE})
  public static boolean sort(Machine m, Term list, Term sorted) {
    return unifySorted(m, Cons.elements(list), new ByKey(m, WHOLE_TERM, false), true, sorted);
  }

  @Builtin(value = "msort", properties = PURE)
  public static boolean msort(Machine m, Term list, Term sorted) {
    return unifySorted(m, Cons.elements(list), new ByKey(m, WHOLE_TERM, false), false, sorted);
  }

  @Builtin(value = "keysort", properties = ISO)
  public static boolean keysort(Machine m, Term list, Term sorted) {
    List<Term> pairs = Cons.elements(list);
    for (Term pair : pairs) {
      if (!pair.has(Functor.MINUS)) {
        throw Errors.expected("pair", pair);
      }
    }
    Arguments.partialList(sorted);
    for (Term rest = sorted; rest instanceof Cons cell; rest = cell.tail.deref()) {
      Term element = cell.head.deref();
      if (!(element instanceof Var) && !element.has(Functor.MINUS)) {
        throw Errors.type("pair", element);
      }
    }
    return unifySorted(m, pairs, new ByKey(m, 1, false), false, sorted);
  }

  @Builtin("sort")
  public static boolean sort(Machine m, Term key, Term order, Term list, Term sorted) {
    int position = (int) Math.min(Arguments.count(key), Integer.MAX_VALUE);
    String relation = Arguments.atom(order).name;
    if (!List.of("@<", "@=<", "@>", "@>=").contains(relation)) {
      throw Errors.domain("order", order, "the orders are @<, @=<, @> and @>=");
    }
    List<Term> elements = Cons.elements(list);
    for (Term element : elements) {
      if (position != WHOLE_TERM && Arguments.compound(element).functor.arity < position) {
        throw Errors.of(Compound.of("existence_error", Atom.of("argument"), key, element));
      }
    }
    ByKey comparator = new ByKey(m, position, relation.contains(">"));
    return unifySorted(m, elements, comparator, !relation.contains("="), sorted);
  }

  /** Sorts {@code Key-Value} pairs by key, in place. */
  public static void byKey(Machine m, List<Term> pairs) {
    pairs.sort(new ByKey(m, 1, false));
  }

  private static boolean unifySorted(
      Machine m, List<Term> elements, ByKey order, boolean distinct, Term sorted) {
    Arguments.partialList(sorted);
    elements.sort(order);
    Term list = Atom.NIL;
    for (int i = elements.size() - 1; i >= 0; i--) {
      if (!distinct || i == 0 || order.compare(elements.get(i - 1), elements.get(i)) != 0) {
        list = new Cons(elements.get(i), list);
      }
    }
    return m.unify(sorted, list);
  }

  /** The list without the elements that are identical to an earlier one. */
  @Builtin("list_to_set")
  public static Term listToSet(Machine m, Term list) {
    Set<Term> seen = new TreeSet<>(new ByKey(m, WHOLE_TERM, false));
    List<Term> firsts = new ArrayList<>();
    for (Term element : Cons.elements(list)) {
      if (seen.add(element)) {
        firsts.add(element);
      }
    }
    return Cons.list(firsts);
  }
}
