package dev.aevum.compiler.load.directive;

import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.compiler.load.program.ProgramBuilder;
import dev.aevum.compiler.load.syntax.Indicators;
import dev.aevum.compiler.load.syntax.LoadError;
import dev.aevum.compiler.source.Duplicates;
import dev.aevum.compiler.source.Key;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.Written;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * {@code :- facts(Name/Arity, Options).} declares the key of written facts, and whether equal ones
 * all count.
 */
final class FactOptions {
  private static final Functor KEY = Functor.of("key", 1);
  private static final Functor DUPLICATES = Functor.of("duplicates", 1);
  private static final String EXAMPLE =
      "facts(rate/3, [key([1, 2])]) says that the first two arguments have one value at a time";

  private FactOptions() {}

  /** Whether a {@code facts} directive has options in the place of a file. */
  static boolean hasShape(Written directive) {
    return Functor.of(directive.term()).arity == 2 && directive.arg(1).isList();
  }

  static void obey(
      Written directive, Namespace namespace, ProgramBuilder program, Diagnostics diagnostics) {
    Functor functor = Indicators.read(directive.arg(0));
    Written name = directive.arg(0);
    for (Written option : directive.arg(1).elements()) {
      Consumer<Predicate> declaration;
      if (option.has(KEY) && option.arg(0).isList()) {
        Key key = new Key(keyArguments(option.arg(0), functor), directive.position());
        declaration = predicate -> declare(key, predicate, name, diagnostics);
      } else if (option.has(DUPLICATES)) {
        Duplicates duplicates = duplicates(option.arg(0));
        declaration = predicate -> declare(duplicates, predicate, name, diagnostics);
      } else {
        throw new LoadError(
            directive.arg(1),
            "without a file, facts takes only the options key/1 and duplicates/1",
            "a table is facts(Name/Arity, File, Options), and " + EXAMPLE);
      }
      // The directive does not define the predicate, whose clauses may come later.
      program.whenRead(
          () -> {
            Predicate predicate = namespace.visible(functor);
            if (predicate == null) {
              diagnostics.error(
                  name.position(),
                  name.text() + " has options, but no clauses here",
                  "declare them in the unit or module that holds the facts");
            } else {
              declaration.accept(predicate);
            }
          });
    }
  }

  private static Duplicates duplicates(Written choice) {
    return switch (choice.text()) {
      case "keep" -> Duplicates.KEEP;
      case "merge" -> Duplicates.MERGE;
      default -> throw LoadError.expected("keep or merge", choice, null);
    };
  }

  private static List<Integer> keyArguments(Written list, Functor functor) {
    SortedSet<Integer> arguments = new TreeSet<>();
    for (Written argument : list.elements()) {
      if (!(argument.term() instanceof Int number)
          || number.value < 1
          || number.value > functor.arity) {
        throw LoadError.expected(
            "the number of an argument of " + Wording.indicator(functor), argument, EXAMPLE);
      }
      arguments.add((int) number.value - 1);
    }
    return List.copyOf(arguments);
  }

  /** A table's option comes here too, since it holds for all the facts of its predicate. */
  static void declare(
      Duplicates duplicates, Predicate predicate, Written name, Diagnostics diagnostics) {
    if (predicate.duplicates() != null && predicate.duplicates() != duplicates) {
      diagnostics.error(
          name.position(),
          name.text() + " has both duplicates(keep) and duplicates(merge)",
          "the option holds for all the tables and facts of a predicate; choose one");
    } else {
      predicate.declareDuplicates(duplicates);
    }
  }

  private static void declare(Key key, Predicate predicate, Written name, Diagnostics diagnostics) {
    if (predicate.key() != null && !predicate.key().arguments().equals(key.arguments())) {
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
