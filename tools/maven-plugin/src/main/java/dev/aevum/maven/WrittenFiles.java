package dev.aevum.maven;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;

/** The files that one execution writes, and those that it wrote in the build before. */
final class WrittenFiles {
  private final MavenProject project;
  private final String execution;
  private final Path target;

  WrittenFiles(MavenProject project, String execution) {
    this.project = project;
    this.execution = execution;
    this.target = Path.of(project.getBuild().getDirectory());
  }

  /** Leaves exactly these files. An unchanged one keeps its date, so that javac can rest. */
  void write(Map<Path, byte[]> files) throws IOException, MojoFailureException {
    for (Path file : files.keySet()) {
      claim(file);
    }
    Path listing =
        target
            .resolve("aevum")
            .resolve(URLEncoder.encode(execution, StandardCharsets.UTF_8) + ".outputs");
    if (Files.exists(listing)) {
      for (String line : Files.readAllLines(listing)) {
        Path old = target.resolve(line);
        if (project.getContextValue(key(old)) == null) {
          Files.deleteIfExists(old);
        }
      }
    }
    StringBuilder written = new StringBuilder();
    for (Map.Entry<Path, byte[]> file : new TreeMap<>(files).entrySet()) {
      update(file.getKey(), file.getValue());
      // Relative, or a copy of the project would delete the files of the original.
      written.append(target.relativize(file.getKey())).append('\n');
    }
    update(listing, written.toString().getBytes(StandardCharsets.UTF_8));
  }

  private void claim(Path file) throws MojoFailureException {
    Object owner = project.getContextValue(key(file));
    // A goal named on the command line repeats the work of the one in the lifecycle.
    if (owner != null
        && !owner.equals(execution)
        && !List.of(owner, execution).contains("default-cli")) {
      throw new MojoFailureException(
          "the executions %s and %s both write %s; give each a className of its own"
              .formatted(owner, execution, file));
    }
    project.setContextValue(key(file), execution);
  }

  private static String key(Path file) {
    return "dev.aevum.output:" + file.normalize();
  }

  private static void update(Path file, byte[] bytes) throws IOException {
    if (!Files.isRegularFile(file) || !Arrays.equals(Files.readAllBytes(file), bytes)) {
      Files.createDirectories(Objects.requireNonNull(file.getParent()));
      Files.write(file, bytes);
    }
  }
}
