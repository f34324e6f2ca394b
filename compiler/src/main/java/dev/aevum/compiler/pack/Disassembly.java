package dev.aevum.compiler.pack;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.util.TraceClassVisitor;

/** Compiled files as text: the bytecode of each class, and the size of each resource. */
public final class Disassembly {
  private Disassembly() {}

  public static String of(Map<String, byte[]> files) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      if (file.getKey().endsWith(".class")) {
        new ClassReader(file.getValue())
            .accept(new TraceClassVisitor(out), ClassReader.SKIP_FRAMES);
      } else {
        out.print("// resource " + file.getKey() + ", " + file.getValue().length + " bytes\n");
      }
    }
    return text.toString();
  }
}
