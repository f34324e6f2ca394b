package dev.aevum.compiler.load.program;

import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.compiler.load.syntax.LoadError;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.Written;
import dev.aevum.engine.quantity.Quantity;
import dev.aevum.engine.quantity.TypedArgument;
import dev.aevum.engine.slip.NearMisses;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code value}, and {@code input} with a signature. */
public final class DeclaredQuantities {
  private static final Functor DEFAULT = Functor.of("default", 1);

  private final Map<Functor, Declared> declared = new LinkedHashMap<>();

  private final List<Term> descriptions = new ArrayList<>();

  private @Nullable ZoneId zone;

  private record Declared(boolean isInput, Written signature, List<Written> options) {}

  /** Whether a directive has the shape of a declaration: a signature, and perhaps a list. */
  public static boolean hasShape(Written directive) {
    return Signatures.hasShape(directive.arg(0).term())
        && (Functor.of(directive.term()).arity == 1 || directive.arg(1).isList());
  }

  public void declare(Written directive, ProgramBuilder program) {
    Functor kind = Functor.of(directive.term());
    declare(
        kind.name.name.equals("input"),
        directive.arg(0),
        kind.arity == 1 ? List.of() : directive.arg(1).elements(),
        program);
  }

  public void declare(
      boolean isInput, Written signature, List<Written> options, ProgramBuilder program) {
    Functor functor = Functor.of(signature.term());
    if (isInput
        && declared.entrySet().stream()
            .anyMatch(
                other ->
                    other.getValue().isInput
                        && other.getKey() != functor
                        && other.getKey().name == functor.name)) {
      throw new LoadError(
          signature,
          "there is already an input named " + Wording.term(functor.name),
          "JSON chooses a typed input by its name alone");
    }
    Declared rival = declared.putIfAbsent(functor, new Declared(isInput, signature, options));
    if (rival != null) {
      throw new LoadError(
          signature,
          Wording.indicator(functor)
              + " is already declared at "
              + Wording.place(rival.signature.position(), signature.position()),
          "one declaration covers every unit");
    }
    if (isInput) {
      program.entryPoints().listInput(functor);
    }
  }

  /** Keeps the words that a published parameter comes with. */
  public void describe(Term declaration) {
    descriptions.add(declaration);
  }

  public boolean contains(Functor functor) {
    return declared.containsKey(functor);
  }

  /** The declarations for the image. Each quantity gets a global predicate, if it has none. */
  List<Term> finish(ProgramBuilder program, List<Namespace> units, Diagnostics diagnostics) {
    zone = program.timeline().zone();
    List<Term> declarations = new ArrayList<>(descriptions);
    declared.forEach(
        (functor, each) -> {
          try {
            Term declaration = read(each, program.signatures());
            settle(new Quantity(declaration), each.signature, program, units);
            declarations.add(declaration);
          } catch (LoadError error) {
            error.report(diagnostics);
          }
        });
    return declarations;
  }

  private static void settle(
      Quantity quantity, Written signature, ProgramBuilder program, List<Namespace> units) {
    for (Namespace module : program.modules().all()) {
      Predicate own = module.find(quantity.functor);
      if (own != null && own.position().file() == signature.position().file()) {
        throw new LoadError(
            signature,
            Wording.indicator(quantity.functor) + " is private to its module",
            "inputs and values belong to the whole program, so export it");
      }
    }
    Predicate global = program.define(program.global(), quantity.functor, signature.position());
    if (quantity.isKeyed()
        && Stream.concat(Stream.of(program.global()), units.stream())
            .map(home -> home.find(quantity.functor))
            .anyMatch(each -> each != null && (each.isDynamic() || !each.meta().isEmpty()))) {
      throw new LoadError(
          signature,
          Wording.indicator(quantity.functor)
              + " has one answer at a time, so it cannot be dynamic or a meta-predicate too",
          "supply its facts as an input, or let its rule call a dynamic predicate");
    }
    // The checks then assume nothing about its answers, which may be supplied or a default.
    if (quantity.isInput || global.definitions().isEmpty()) {
      global.declareDynamic();
    }
    if (quantity.arguments.stream()
        .anyMatch(argument -> argument.type().toString().contains("decimal"))) {
      program.setFlag(Atom.of("print_decimals"), Atom.TRUE);
    }
  }

  private Term read(Declared each, Signatures signatures) {
    Term signature = signatures.read(each.signature);
    List<TypedArgument> arguments = TypedArgument.of(signature);
    List<TypedArgument> results =
        arguments.stream().filter(argument -> !argument.isInput()).toList();
    if (results.isEmpty() && !each.isInput) {
      throw new LoadError(
          each.signature,
          "a value needs a - argument",
          "for a yes or no, add one such as -holds:bool");
    }
    Map<String, Term> options = new LinkedHashMap<>();
    for (Written option : each.options) {
      Term read = option(option, each.isInput, arguments, results);
      String name = Functor.of(read).name.name;
      if (options.put(name.equals("required") ? "default" : name, read) != null) {
        throw new LoadError(
            option, option.text() + " contradicts or repeats an earlier option", null);
      }
    }
    return Compound.of(
        Quantity.DECLARATION,
        Atom.of(each.isInput ? "input" : "value"),
        signature,
        Cons.list(List.copyOf(options.values())));
  }

  private Term option(
      Written option, boolean isInput, List<TypedArgument> arguments, List<TypedArgument> results) {
    String name = option.term().isCallable() ? Functor.of(option.term()).toString() : "";
    if (name.equals("label/1") || name.equals("cite/1")) {
      return Functor.of(option.term()).apply(words(option.arg(0), arguments));
    }
    if (name.equals("default/1") && !results.isEmpty()) {
      return DEFAULT.apply(fallback(option.arg(0), results));
    }
    if ((name.equals("required/0") && !results.isEmpty()) || (name.equals("first/0") && !isInput)) {
      return option.term();
    }
    throw new LoadError(
        option,
        option.text()
            + " is not an option of "
            + (!isInput
                ? "a value"
                : results.isEmpty() ? "an input without - arguments" : "an input"),
        "the options are "
            + (results.isEmpty() ? "" : "default(Value), required, ")
            + (isInput ? "" : "first, ")
            + "label(Text) and cite(Text)");
  }

  private static Term words(Written written, List<TypedArgument> arguments) {
    String text = text(written);
    for (Matcher hole = Quantity.placeholder().matcher(text); hole.find(); ) {
      String name = hole.group(1);
      if (arguments.stream().noneMatch(argument -> argument.name().equals(name))) {
        throw new LoadError(
            written,
            "there is no argument named " + name,
            NearMisses.hint(name, arguments.stream().map(TypedArgument::name).toList()));
      }
    }
    return Atom.of(text);
  }

  private static String text(Written written) {
    if (written.term() instanceof Atom atom) {
      return atom.name;
    }
    throw LoadError.expected("text in single quotes", written, null);
  }

  /** A list with a value for each {@code -} argument. */
  private Term fallback(Written written, List<TypedArgument> results) {
    if (results.size() > 1 && (!written.isList() || written.elements().size() != results.size())) {
      throw LoadError.expected("a list with a value for each - argument", written, null);
    }
    List<Written> given = results.size() == 1 ? List.of(written) : written.elements();
    List<Term> values = new ArrayList<>();
    for (TypedArgument result : results) {
      Written value = given.get(values.size());
      values.add(result.type().normalized(value.term(), zone));
      String fault =
          Subterms.isGround(value.term())
              ? result
                  .type()
                  .mismatch("the default of " + result.name(), values.get(values.size() - 1), false)
              : "a default cannot have variables";
      if (fault != null) {
        throw new LoadError(value, fault, null);
      }
    }
    return Cons.list(values);
  }
}
