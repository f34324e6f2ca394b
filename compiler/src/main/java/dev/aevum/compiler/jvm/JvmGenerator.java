package dev.aevum.compiler.jvm;

import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.link.Routine;
import dev.aevum.compiler.link.Symbol;
import dev.aevum.compiler.wam.WamPredicate;
import dev.aevum.compiler.wam.WamProgram;
import dev.aevum.engine.error.MethodNames;
import dev.aevum.runtime.program.Image;
import dev.aevum.runtime.term.TermEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.MethodTooLargeException;

/** Translates the extended WAM to class files. */
public final class JvmGenerator {
  /** Classes load and verify as a whole, so small ones keep the start of a large program quick. */
  private static final int CLASS_SIZE = 12_000;

  private JvmGenerator() {}

  /** Translates a program. A predicate that the JVM's limits cannot hold is reported. */
  public static JvmProgram generate(WamProgram program, Diagnostics diagnostics) {
    List<WamPredicate> predicates = program.predicates();
    List<Routine> entries = new ArrayList<>();
    Map<String, List<Integer>> classes = assign(program, entries);
    SortedMap<String, byte[]> files = new TreeMap<>(program.resources());
    FunctionTable functions = new FunctionTable(program);
    List<Symbol> symbols = new ArrayList<>();
    TermEncoder image = new TermEncoder();
    image.number(Image.FORMAT);
    image.number(program.declarations().size());
    program.declarations().forEach(image::term);
    classes.forEach(
        (name, members) -> {
          WamPredicate first = predicates.get(members.get(0));
          RuleClass pair = new RuleClass(name, first.file());
          try {
            for (int number : members) {
              WamPredicate predicate = predicates.get(number);
              new PredicateMethods(program, number, entries, functions, pair).write();
              if (predicate.export() != null) {
                pair.export(predicate, entries.get(number));
                symbols.add(
                    new Symbol(
                        predicate.export(),
                        entries.get(number),
                        predicate.reads(),
                        predicate.meta(),
                        Set.of()));
              }
            }
            pair.finish(files, image);
          } catch (ClassTooLargeException | MethodTooLargeException e) {
            diagnostics.error(
                null,
                first.name()
                    + " ("
                    + first.file()
                    + ", line "
                    + first.line()
                    + ") is too large for a JVM class",
                "split its longest clauses into several predicates");
          }
        });
    functions.write(files);
    files.put(program.folder() + "/image", image.toBytes());
    return new JvmProgram(files, symbols);
  }

  /** Groups the predicates of each source file into classes, and names the method of each. */
  private static Map<String, List<Integer>> assign(WamProgram program, List<Routine> entries) {
    record Filling(String name, int size) {}
    Map<String, List<Integer>> classes = new LinkedHashMap<>();
    Map<String, Filling> byFile = new HashMap<>();
    for (WamPredicate predicate : program.predicates()) {
      int size = 50 + predicate.blocks().stream().mapToInt(ControlEmitter::size).sum();
      Filling filling = byFile.get(predicate.file());
      if (filling == null || filling.size + size > CLASS_SIZE) {
        filling = new Filling(program.folder() + "/Rules" + classes.size(), 0);
      }
      byFile.put(predicate.file(), new Filling(filling.name, filling.size + size));
      List<Integer> members = classes.computeIfAbsent(filling.name, unused -> new ArrayList<>());
      members.add(entries.size());
      entries.add(
          new Routine(
              filling.name,
              MethodNames.of(predicate.name(), members.size()),
              Names.descriptor(predicate.parameters()),
              true));
    }
    return classes;
  }
}
