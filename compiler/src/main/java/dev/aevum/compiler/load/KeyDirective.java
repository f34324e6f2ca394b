package dev.aevum.compiler.load;

import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.compiler.source.Key;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.Written;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** {@code :- facts(Name/Arity, [key(Arguments)]).} declares the key of written facts. */
final class KeyDirective {
  private static final Functor KEY = Functor.of("key", 1);
  private static final String EXAMPLE =
      "facts(rate/3, [key([1, 2])]) says that the first two arguments have one value at a time";

  private KeyDirective() {}

  /** Whether a {@code facts} directive has options in the place of a file. */
  static boolean hasShape(Written directive) {
    return Functor.of(directive.term()).arity == 2 && directive.arg(1).isList();
  }

  static void obey(
      Written directive, Namespace namespace, ProgramBuilder program, Diagnostics diagnostics) {
    Functor functor = Indicators.read(directive.arg(0));
    List<Written> options = directive.arg(1).elements();
    if (options.size() != 1 || !options.get(0).has(KEY) || !options.get(0).arg(0).isList()) {
      throw new LoadError(
          directive.arg(1),
          "without a file, facts takes only the option key/1",
          "a table is facts(Name/Arity, File, Options), and " + EXAMPLE);
    }
    SortedSet<Integer> arguments = new TreeSet<>();
    for (Written argument : options.get(0).arg(0).elements()) {
      if (!(argument.term() instanceof Int number)
          || number.value < 1
          || number.value > functor.arity) {
        throw LoadError.expected(
            "the number of an argument of " + Wording.indicator(functor), argument, EXAMPLE);
      }
      arguments.add((int) number.value - 1);
    }
    Key key = new Key(List.copyOf(arguments), directive.position());
    // The directive does not define the predicate, whose clauses may come later.
    program.whenRead(() -> declare(key, namespace.visible(functor), directive, diagnostics));
  }

  private static void declare(
      Key key, @Nullable Predicate predicate, Written directive, Diagnostics diagnostics) {
    Written name = directive.arg(0);
    if (predicate == null) {
      diagnostics.error(
          name.position(),
          name.text() + " has a key, but no clauses here",
          "declare the key in the unit or module that holds the facts");
    } else if (predicate.key() != null && !predicate.key().arguments().equals(key.arguments())) {
      diagnostics.error(
          name.position(),
          name.text()
              + " has another key at "
              + Wording.place(predicate.key().position(), name.position()));
    } else {
      predicate.declareKey(key);
    }
  }
}
