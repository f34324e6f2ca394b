package dev.aevum.compiler.link;

import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Property;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.TermEncoder;
import dev.aevum.runtime.time.Time;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds the methods of a class file that are marked {@link Builtin}. */
public final class BuiltinScanner {
  private static final int PUBLIC_STATIC = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC;

  private BuiltinScanner() {}

  /** Takes the built-ins of a class, and notes in {@code methods} where each one's code starts. */
  public static List<Symbol> scan(byte[] classFile, TermEncoder methods) {
    ClassNode owner = new ClassNode();
    new ClassReader(classFile).accept(owner, ClassReader.SKIP_FRAMES);
    List<Symbol> symbols = new ArrayList<>();
    for (MethodNode method : owner.methods) {
      int first = symbols.size();
      for (AnnotationNode mark : marks(method)) {
        for (Object name : (List<?>) value(mark, "value", List.of())) {
          symbols.add(symbol(owner, method, (String) name, mark));
        }
      }
      if (symbols.size() > first) {
        describe(symbols.get(first), method, methods);
      }
    }
    return symbols;
  }

  private static List<AnnotationNode> marks(MethodNode method) {
    for (AnnotationNode mark :
        Objects.requireNonNullElse(method.invisibleAnnotations, List.<AnnotationNode>of())) {
      if (mark.desc.equals(Type.getDescriptor(Builtin.class))) {
        return List.of(mark);
      }
      if (mark.desc.equals(Type.getDescriptor(Builtin.Several.class))) {
        return ((List<?>) value(mark, "value", List.of()))
            .stream().map(AnnotationNode.class::cast).toList();
      }
    }
    return List.of();
  }

  private static Set<Property> properties(AnnotationNode mark) {
    Set<Property> properties = EnumSet.noneOf(Property.class);
    for (Object constant : (List<?>) value(mark, "properties", List.of())) {
      // ASM gives an enum constant as its type and its name.
      properties.add(Property.valueOf(((String[]) constant)[1]));
    }
    return properties;
  }

  /** Writes a record of {@code ErrorContext.METHODS}. */
  private static void describe(Symbol symbol, MethodNode method, TermEncoder methods) {
    int firstLine = 0;
    for (AbstractInsnNode instruction : method.instructions) {
      if (firstLine == 0 && instruction instanceof LineNumberNode number) {
        firstLine = number.line;
      }
    }
    methods.text(symbol.routine().owner().replace('/', '.') + "." + method.name);
    methods.number(firstLine);
    methods.text(symbol.functor().toString());
  }

  private static Object value(AnnotationNode mark, String name, Object otherwise) {
    for (int i = 0; i < mark.values.size(); i += 2) {
      if (mark.values.get(i).equals(name)) {
        return mark.values.get(i + 1);
      }
    }
    return otherwise;
  }

  private static Symbol symbol(
      ClassNode owner, MethodNode method, String name, AnnotationNode mark) {
    String place = owner.name + "." + method.name;
    if ((method.access & PUBLIC_STATIC) != PUBLIC_STATIC
        || (owner.access & Opcodes.ACC_PUBLIC) == 0) {
      throw new IllegalArgumentException(place + " must be public and static, in a public class");
    }
    Routine routine = new Routine(owner.name, method.name, method.desc, false);
    Set<MachineRegister> reads = EnumSet.noneOf(MachineRegister.class);
    int arity = routine.result() == Routine.Result.TERM ? 1 : 0;
    for (Type parameter : Type.getArgumentTypes(method.desc)) {
      if (parameter.equals(Type.getType(Term.class)) && reads.isEmpty()) {
        arity++;
      } else if (parameter.equals(Type.getType(Context.class))) {
        reads.add(reads.isEmpty() ? MachineRegister.K : MachineRegister.CK);
      } else if (parameter.equals(Type.getType(Time.class))) {
        reads.add(MachineRegister.T);
      } else if (!parameter.equals(Type.getType(Machine.class))
          && !parameter.equals(Type.INT_TYPE)) {
        throw new IllegalArgumentException(
            place + " cannot take a " + parameter.getClassName() + " there");
      }
    }
    String meta = (String) value(mark, "meta", "");
    if (!meta.isEmpty() && meta.length() != arity) {
      throw new IllegalArgumentException(place + " needs one meta character for each argument");
    }
    return new Symbol(Functor.of(name, arity), routine, reads, meta, properties(mark));
  }
}
