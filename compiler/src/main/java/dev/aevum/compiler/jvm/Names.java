package dev.aevum.compiler.jvm;

import dev.aevum.compiler.wam.Pattern;
import dev.aevum.runtime.link.Captured;
import dev.aevum.runtime.link.Code;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Struct1;
import dev.aevum.runtime.term.Struct2;
import dev.aevum.runtime.term.Struct3;
import dev.aevum.runtime.term.Struct4;
import dev.aevum.runtime.term.StructN;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.List;
import org.objectweb.asm.Type;

/** The internal names and descriptors that generated code refers to. */
final class Names {
  static final String TERM = Type.getInternalName(Term.class);
  static final String VAR = Type.getInternalName(Var.class);
  static final String INT = Type.getInternalName(Int.class);
  static final String ATOM = Type.getInternalName(Atom.class);
  static final String CONS = Type.getInternalName(Cons.class);
  static final String COMPOUND = Type.getInternalName(Compound.class);
  static final String FUNCTOR = Type.getInternalName(Functor.class);
  static final String MACHINE = Type.getInternalName(Machine.class);
  static final String FRAME = Type.getInternalName(Frame.class);
  static final String CODE = Type.getInternalName(Code.class);
  static final String CAPTURED = Type.getInternalName(Captured.class);

  static final String A_TERM = "L" + TERM + ";";
  static final String A_VAR = "L" + VAR + ";";
  static final String A_FUNCTOR = "L" + FUNCTOR + ";";
  static final String A_MACHINE = "L" + MACHINE + ";";
  static final String A_FRAME = "L" + FRAME + ";";
  static final String A_CODE = "L" + CODE + ";";

  /** ASM hashes each name that it is given, and a string keeps its hash. */
  private static final ClassValue<String> INTERNAL =
      new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> type) {
          return Type.getInternalName(type);
        }
      };

  private Names() {}

  static String of(Class<?> type) {
    return INTERNAL.get(type);
  }

  /** The descriptor of the method for a predicate or a block. */
  static String descriptor(List<Pattern.Register> parameters) {
    StringBuilder descriptor = new StringBuilder("(" + A_MACHINE + "I");
    parameters.forEach(register -> descriptor.append(register.numeric() ? "I" : A_TERM));
    return descriptor.append(')').append(A_FRAME).toString();
  }

  /** The class of the compounds with a functor. */
  static String classOf(Functor functor) {
    if (functor == Functor.LIST) {
      return CONS;
    }
    return switch (functor.arity) {
      case 1 -> of(Struct1.class);
      case 2 -> of(Struct2.class);
      case 3 -> of(Struct3.class);
      case 4 -> of(Struct4.class);
      default -> of(StructN.class);
    };
  }
}
