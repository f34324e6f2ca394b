package dev.aevum.compiler.jvm;

import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.link.Routine;
import dev.aevum.compiler.link.Symbol;
import dev.aevum.compiler.wam.WamPredicate;
import dev.aevum.compiler.wam.WamProgram;
import dev.aevum.engine.error.MethodNames;
import dev.aevum.runtime.program.Image;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.TermEncoder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.MethodTooLargeException;

/**
 * The class files of a program in the extended WAM. Each is generated when it is first wanted.
 * Asking for the same files in the same order gives the same bytes. One thread uses it at a time.
 */
public final class JvmProgram {
  /**
   * As a {@link WamPredicate#weight}. Classes are generated, loaded and verified as a whole, so
   * small ones keep the start of a large program quick.
   */
  private static final int CLASS_WEIGHT = 200;

  /**
   * For a large program that is generated whole: each class repeats much of the others' constants.
   */
  private static final int WHOLE_CLASS_WEIGHT = 1500;

  private static final String SUFFIX = ".class";

  private final WamProgram program;
  private final Diagnostics diagnostics;
  private final FunctionTable functions;

  /** The method of each predicate. */
  private final List<Routine> entries = new ArrayList<>();

  /** The numbers of the predicates in each class. */
  private final Map<String, List<Integer>> classes = new LinkedHashMap<>();

  private final SortedMap<String, byte[]> files;

  /** A predicate that the JVM's limits cannot hold is reported when its class is generated. */
  public JvmProgram(WamProgram program, boolean onDemand, Diagnostics diagnostics) {
    this.program = program;
    this.diagnostics = diagnostics;
    functions = new FunctionTable(program);
    assign(program.compact() && !onDemand ? WHOLE_CLASS_WEIGHT : CLASS_WEIGHT);
    files = new TreeMap<>(program.resources());
    files.put(program.folder() + "/image", image());
  }

  /** Groups the predicates of each source file into classes, and names the method of each. */
  private void assign(int mostWeight) {
    record Filling(String name, int weight) {}
    Map<String, Filling> byFile = new HashMap<>();
    for (WamPredicate predicate : program.predicates()) {
      int weight = predicate.weight();
      Filling filling = byFile.get(predicate.file());
      if (filling == null || filling.weight + weight > mostWeight) {
        filling = new Filling(program.folder() + "/Rules" + classes.size(), 0);
      }
      byFile.put(predicate.file(), new Filling(filling.name, filling.weight + weight));
      List<Integer> members = classes.computeIfAbsent(filling.name, unused -> new ArrayList<>());
      members.add(entries.size());
      entries.add(
          new Routine(
              filling.name,
              MethodNames.of(predicate.name(), members.size()),
              Names.descriptor(predicate.parameters()),
              true));
    }
  }

  private byte[] image() {
    TermEncoder image = new TermEncoder();
    image.number(Image.FORMAT);
    image.number(program.declarations().size());
    program.declarations().forEach(image::term);
    classes.forEach(
        (name, members) -> {
          List<Functor> exports = new ArrayList<>();
          for (int number : members) {
            Functor export = program.predicates().get(number).export();
            if (export != null) {
              exports.add(export);
            }
          }
          image.text(name.replace('/', '.'));
          image.number(exports.size());
          for (int number = 0; number < exports.size(); number++) {
            image.text(exports.get(number).name.name);
            image.number(exports.get(number).arity);
            image.number(number);
          }
        });
    return image.toBytes();
  }

  /** The image, the resources and the classes that there are so far, by path. */
  public SortedMap<String, byte[]> generated() {
    return Collections.unmodifiableSortedMap(files);
  }

  /** All the files. */
  public SortedMap<String, byte[]> files() {
    // Functions get better types when they are all known at once.
    program.predicates().forEach(WamPredicate::compile);
    functions.update();
    classes.keySet().forEach(name -> file(name + SUFFIX));
    functions.classes().forEach(name -> file(name + SUFFIX));
    return generated();
  }

  /** The file at a path; null if the program has none there, or if it was reported as too large. */
  public byte @Nullable [] file(String path) {
    if (!files.containsKey(path) && path.endsWith(SUFFIX)) {
      String name = path.substring(0, path.length() - SUFFIX.length());
      byte[] ofFunctions = functions.write(name);
      if (ofFunctions != null) {
        files.put(path, ofFunctions);
      } else if (classes.containsKey(name)) {
        write(name, Objects.requireNonNull(classes.get(name)));
      }
    }
    return files.get(path);
  }

  private void write(String name, List<Integer> members) {
    members.forEach(number -> program.predicates().get(number).compile());
    functions.update();
    WamPredicate first = program.predicates().get(members.get(0));
    RuleClass rules = new RuleClass(name, first.file());
    try {
      for (int number : members) {
        WamPredicate predicate = program.predicates().get(number);
        new PredicateMethods(program, number, entries, functions, rules).write();
        if (predicate.export() != null) {
          rules.export(predicate, entries.get(number));
        }
      }
      rules.finish(files);
    } catch (ClassTooLargeException | MethodTooLargeException e) {
      diagnostics.error(
          null,
          "%s (%s, line %s) is too large for a JVM class"
              .formatted(first.name(), first.file(), first.line()),
          "split its longest clauses into several predicates");
    }
  }

  /** The predicates that it exports, for linking against it as a library. */
  public List<Symbol> symbols() {
    List<Symbol> symbols = new ArrayList<>();
    for (int number = 0; number < entries.size(); number++) {
      WamPredicate predicate = program.predicates().get(number);
      Functor export = predicate.export();
      if (export != null) {
        symbols.add(
            new Symbol(export, entries.get(number), predicate.reads(), predicate.meta(), Set.of()));
      }
    }
    return symbols;
  }
}
