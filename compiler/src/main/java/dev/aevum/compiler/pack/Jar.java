package dev.aevum.compiler.pack;

import dev.aevum.engine.explain.TracedCode;
import dev.aevum.engine.load.Revision;
import dev.aevum.runtime.program.Image;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The contents of a rule base's jar. The same contents always give the same bytes. */
public final class Jar {
  /** The manifest attribute that holds {@link Image#FORMAT}. */
  public static final String FORMAT_ATTRIBUTE = "Aevum-Format";

  /** A local time, so that the time zone of the build leaves no trace. */
  private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  /** A table of this many bytes is stored as it is: inflating it would delay the first answer. */
  private static final int LARGE_TABLE = 1 << 20;

  private final Manifest manifest = new Manifest();
  private final Map<String, byte[]> entries = new TreeMap<>();

  private Jar(Map<String, byte[]> program) {
    entries.putAll(program);
    entries.put(Image.REVISION, Revision.of(program).getBytes(StandardCharsets.UTF_8));
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().putValue(FORMAT_ATTRIBUTE, Integer.toString(Image.FORMAT));
  }

  /** The program alone, for an application that has the runtime and the standard library. */
  public static Jar library(Map<String, byte[]> program) {
    return new Jar(program);
  }

  /** The program with everything that it needs to run on a bare JVM. */
  public static Jar selfContained(
      Map<String, byte[]> program, String mainClass, List<Dependency> dependencies)
      throws IOException {
    Jar jar = new Jar(program);
    jar.manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, mainClass);
    for (Dependency dependency : dependencies) {
      dependency.files().forEach(jar.entries::putIfAbsent);
    }
    return jar;
  }

  /** Adds files that are no part of the program, and so leave its revision as it is. */
  public Jar with(Map<String, byte[]> files) {
    entries.putAll(files);
    return this;
  }

  /** Writes the jar. The file is replaced in one step, or not at all. */
  public void write(Path target) throws IOException {
    try (Replacement replacement = new Replacement(target)) {
      write(new BufferedOutputStream(replacement.open()));
      replacement.commit();
    }
  }

  private void write(OutputStream out) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      zip.putNextEntry(entry(JarFile.MANIFEST_NAME));
      manifest.write(zip);
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        zip.putNextEntry(entry(entry.getKey(), entry.getValue()));
        zip.write(entry.getValue());
      }
    }
  }

  /** What {@link #write(Path)} would write. */
  public byte[] bytes() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    write(out);
    return out.toByteArray();
  }

  private static ZipEntry entry(String name, byte[] bytes) {
    ZipEntry entry = entry(name);
    boolean isLargeTable = name.startsWith(Image.FOLDER + "data") && bytes.length >= LARGE_TABLE;
    if (isLargeTable || name.equals(TracedCode.RESOURCE)) {
      CRC32 checksum = new CRC32();
      checksum.update(bytes);
      entry.setMethod(ZipEntry.STORED);
      entry.setSize(bytes.length);
      entry.setCrc(checksum.getValue());
    }
    return entry;
  }

  private static ZipEntry entry(String name) {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(ENTRY_TIME);
    return entry;
  }
}
