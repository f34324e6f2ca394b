package dev.aevum.compiler.pack;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * A jar or folder on the compiler's class path whose files go into a self-contained jar.
 *
 * @param name the folder under {@code META-INF/licenses} for its licence and notices
 * @param landmark any resource that it alone holds
 */
public record Dependency(String name, String landmark) {
  private static final String METADATA = "META-INF/";
  private static final String ECLIPSE_NOTICE = "about.html";

  /** The files to copy, by their names in the new jar. */
  Map<String, byte[]> files() throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    Path root = locate();
    if (Files.isDirectory(root)) {
      try (Stream<Path> walk = Files.walk(root)) {
        for (Path file : walk.filter(Files::isRegularFile).toList()) {
          add(files, root.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
        }
      }
    } else {
      try (ZipFile zip = new ZipFile(root.toFile())) {
        for (ZipEntry entry : Collections.list(zip.entries())) {
          if (!entry.isDirectory()) {
            add(files, entry.getName(), zip.getInputStream(entry).readAllBytes());
          }
        }
      }
    }
    return files;
  }

  /** Of the metadata only legal notices and the services of the logger and of Jetty are kept. */
  private void add(Map<String, byte[]> files, String path, byte[] bytes) {
    if (path.equals(ECLIPSE_NOTICE)) {
      files.put(METADATA + "licenses/" + name + "/" + path, bytes);
    } else if (!path.startsWith(METADATA)
        || path.startsWith(METADATA + "services/org.slf4j.")
        || path.startsWith(METADATA + "services/org.eclipse.jetty.")) {
      if (!path.endsWith("module-info.class") && !path.endsWith("package-info.class")) {
        files.put(path, bytes);
      }
    } else if (path.contains("LICENSE")
        || path.contains("NOTICE")
        || path.contains("THIRD-PARTY")) {
      files.put(METADATA + "licenses/" + name + "/" + path.substring(METADATA.length()), bytes);
    }
  }

  /** The jar or folder itself. */
  public Path locate() throws IOException {
    URL url = Dependency.class.getClassLoader().getResource(landmark);
    if (url == null) {
      throw new IOException(name + " is missing from this installation of Aevum");
    }
    try {
      if (url.openConnection() instanceof JarURLConnection jar) {
        return Path.of(jar.getJarFileURL().toURI());
      }
      return Path.of(url.toURI())
          .resolve("../".repeat(Path.of(landmark).getNameCount()))
          .normalize();
    } catch (URISyntaxException e) {
      throw new IOException("cannot find " + name + " at " + url, e);
    }
  }
}
