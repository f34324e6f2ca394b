package dev.aevum.compiler.jvm;

import static org.objectweb.asm.Opcodes.*;

import dev.aevum.compiler.core.Resource;
import dev.aevum.compiler.core.Skeleton;
import dev.aevum.runtime.link.Constants;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.TermEncoder;
import dev.aevum.runtime.term.Variant;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** The constants of a class: static final fields, which HotSpot folds into the code. */
final class ConstantTable {
  /** A string constant holds 65,535 bytes, and a byte above 127 takes two. */
  private static final int CHUNK = 32_000;

  private final String owner;
  private final Map<Object, Integer> fields = new LinkedHashMap<>();

  ConstantTable(String owner) {
    this.owner = owner;
  }

  int size() {
    return fields.size();
  }

  /** Pushes a term or a functor. */
  void load(MethodVisitor code, Object constant) {
    Object key = constant instanceof Compound term ? new Variant(term) : constant;
    int number = fields.computeIfAbsent(key, unused -> fields.size());
    code.visitFieldInsn(GETSTATIC, owner, "c" + number, descriptor(key));
  }

  private static String descriptor(Object key) {
    return key instanceof Functor ? Names.A_FUNCTOR : Names.A_TERM;
  }

  static MethodVisitor initialiser(ClassWriter out) {
    return out.visitMethod(ACC_STATIC, "<clinit>", "()V", null, null);
  }

  /** Writes the fields, and ends an initialiser with the code that fills them. */
  void write(ClassWriter out, MethodVisitor code) {
    if (!fields.isEmpty()) {
      decode(code);
    }
    fields.forEach(
        (key, number) -> {
          out.visitField(ACC_STATIC | ACC_FINAL, "c" + number, descriptor(key), null, null);
          if (key instanceof Resource resource) {
            code.visitTypeInsn(NEW, Names.of(resource.type()));
            code.visitInsn(DUP);
            code.visitLdcInsn(Type.getObjectType(owner));
            code.visitLdcInsn(resource.path());
            code.visitMethodInsn(
                INVOKESPECIAL,
                Names.of(resource.type()),
                "<init>",
                "(Ljava/lang/Class;Ljava/lang/String;)V",
                false);
          } else {
            code.visitInsn(DUP);
            Assembler.push(code, number);
            code.visitInsn(AALOAD);
            if (key instanceof Functor) {
              code.visitMethodInsn(
                  INVOKESTATIC,
                  Names.of(Constants.class),
                  "functor",
                  "(" + Names.A_TERM + ")" + Names.A_FUNCTOR,
                  false);
            }
          }
          code.visitFieldInsn(PUTSTATIC, owner, "c" + number, descriptor(key));
        });
    code.visitInsn(RETURN);
    code.visitMaxs(0, 0);
  }

  private void decode(MethodVisitor code) {
    TermEncoder bytes = new TermEncoder();
    bytes.number(fields.size());
    fields.keySet().forEach(key -> bytes.term(encoded(key)));
    String text = new String(bytes.toBytes(), StandardCharsets.ISO_8859_1);
    Assembler.push(code, (text.length() + CHUNK - 1) / CHUNK);
    code.visitTypeInsn(ANEWARRAY, "java/lang/String");
    for (int start = 0; start < text.length(); start += CHUNK) {
      code.visitInsn(DUP);
      Assembler.push(code, start / CHUNK);
      code.visitLdcInsn(text.substring(start, Math.min(text.length(), start + CHUNK)));
      code.visitInsn(AASTORE);
    }
    code.visitMethodInsn(
        INVOKESTATIC,
        Names.of(Constants.class),
        "decode",
        "([Ljava/lang/String;)[" + Names.A_TERM,
        false);
  }

  private static Term encoded(Object key) {
    if (key instanceof Functor functor) {
      return functor.indicator();
    } else if (key instanceof Variant variant) {
      return variant.term();
    } else if (key instanceof Skeleton skeleton) {
      return skeleton.term();
    }
    return key instanceof Resource ? Atom.NIL : (Term) key;
  }
}
