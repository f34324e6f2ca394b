package dev.aevum.tests.binary;

import dev.aevum.compiler.link.Library;
import dev.aevum.compiler.link.Symbol;
import dev.aevum.engine.explain.TracedCode;
import dev.aevum.runtime.link.LibraryCall;
import dev.aevum.runtime.program.Image;
import dev.aevum.runtime.term.TermDecoder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Collects what compiled programs need of Aevum, as lines of the binary interface. */
final class References {
  private final Set<String> entries = new TreeSet<>();

  Set<String> entries() {
    return entries;
  }

  /** Adds the files of a jar, by path, with the second compilation that serves explanations. */
  void addFiles(Map<String, byte[]> files) throws IOException {
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      addFile(file.getKey(), file.getValue());
    }
  }

  private void addFile(String path, byte[] bytes) throws IOException {
    if (path.endsWith(".class")) {
      addClass(bytes);
    } else if (path.equals(TracedCode.RESOURCE)) {
      addTraced(new TermDecoder(bytes));
    }
  }

  private void addTraced(TermDecoder resource) throws IOException {
    boolean refused = resource.number() == 0;
    if (refused) {
      return;
    }
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(resource.block()))) {
      TermDecoder files = new TermDecoder(in.readAllBytes());
      files.block();
      while (files.hasMore()) {
        addFile(files.text(), files.block());
      }
    }
  }

  private void addClass(byte[] bytes) {
    ClassNode type = new ClassNode();
    new ClassReader(bytes).accept(type, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    for (MethodNode method : type.methods) {
      if ((method.access & Opcodes.ACC_STATIC) == 0 && !method.name.equals("<init>")) {
        addMethod(type.superName, "abstract ", method.name, method.desc);
      }
      addType(Type.getMethodType(method.desc));
      method.tryCatchBlocks.forEach(handler -> addType(Type.getObjectType(handler.type)));
      method.instructions.forEach(this::addInstruction);
    }
  }

  private void addInstruction(AbstractInsnNode instruction) {
    if (instruction instanceof TypeInsnNode use) {
      addType(Type.getObjectType(use.desc));
    } else if (instruction instanceof FieldInsnNode use) {
      Type owner = Type.getObjectType(use.owner);
      String modifier =
          switch (use.getOpcode()) {
            case Opcodes.GETSTATIC -> "static ";
            case Opcodes.PUTFIELD -> "writable ";
            default -> "";
          };
      add(owner, Entries.field(owner, modifier, use.name, Type.getType(use.desc)));
      addType(Type.getType(use.desc));
    } else if (instruction instanceof MethodInsnNode use) {
      addMethod(
          use.owner, use.getOpcode() == Opcodes.INVOKESTATIC ? "static " : "", use.name, use.desc);
      if (use.owner.equals(Type.getInternalName(LibraryCall.class)) && use.name.equals("<init>")) {
        addPredicate((String) ((LdcInsnNode) use.getPrevious()).cst);
      }
    }
  }

  void addMethod(String internalName, String modifier, String name, String descriptor) {
    Type owner = Type.getObjectType(internalName);
    add(owner, Entries.method(owner, modifier, name, Type.getMethodType(descriptor)));
    addType(Type.getMethodType(descriptor));
  }

  /** The other predicates are part of the language, and have tests of their own. */
  private void addPredicate(String indicator) {
    if (indicator.startsWith("$")) {
      Symbol symbol = Library.standard().find(Image.functor(indicator));
      entries.add(symbol == null ? "library: " + indicator : Entries.predicate(symbol));
    }
  }

  private void add(Type owner, String entry) {
    if (isAevum(owner)) {
      entries.add(entry);
      addType(owner);
    }
  }

  private void addType(Type type) {
    if (type.getSort() == Type.METHOD) {
      Stream.of(type.getArgumentTypes()).forEach(this::addType);
      addType(type.getReturnType());
    } else if (type.getSort() == Type.ARRAY) {
      addType(type.getElementType());
    } else if (isAevum(type)) {
      entries.add(Entries.of(type, "class"));
    }
  }

  private static boolean isAevum(Type type) {
    return type.getSort() == Type.OBJECT && type.getInternalName().startsWith("dev/aevum/");
  }
}
