package dev.aevum.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.api.RuleBase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.maven.artifact.DefaultArtifact;
import org.apache.maven.artifact.handler.DefaultArtifactHandler;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompileMojoTest {
  private static final String SOURCE = "target/generated/com/my_shop/Rules.java";
  private static final String JAR = "target/classes/com/my_shop/Rules.jar";

  @TempDir Path folder;
  private final List<String> log = new ArrayList<>();

  @Test
  void eachFileIsReadOnceAndWhereItIsAskedFor() throws Exception {
    write("a/part.pl", "p(1 ~> 2).");
    write("b.pl", ":- op(200, xfy, ~>).\n:- include(a/part).\n:- ensure_loaded(c).");
    write("c.pl", ":- ensure_loaded(b).\nq(3).");
    write("d.pl", "r(4).");
    write(".#d.pl", "an editor's lock");
    build();
    assertEquals(List.of(9L), answers("p(A ~> _), q(B), r(C), X is A + B + C + 1"));
    assertEquals(List.of(), log);
  }

  @Test
  void patternsChooseTheFilesAndTheirOrder() throws Exception {
    for (String name : List.of("a", "b", "z")) {
      write(name + ".pl", ":- multifile(p/1).\np(" + name + ").");
    }
    CompileMojo mojo = mojo(project(), "default");
    mojo.includes = List.of("z.pl", "*.pl");
    mojo.excludes = List.of("b.*");
    mojo.execute();
    assertEquals(List.of("z", "a"), answers("p(X)"));
  }

  @Test
  void aTableOutsideTheFolderChangesTheRulesButNotTheSource() throws Exception {
    write("p.pl", ":- entry(p(-n:integer)).\n:- facts(p/1, '../n.csv', [columns([n:integer])]).");
    write("../n.csv", "n\n1\n");
    build();
    FileTime old = FileTime.fromMillis(0);
    Files.setLastModifiedTime(folder.resolve(SOURCE), old);
    write("../n.csv", "n\n2\n");
    build();
    assertEquals(List.of(2L), answers("p(X)"));
    assertEquals(old, Files.getLastModifiedTime(folder.resolve(SOURCE)));
  }

  @Test
  void errorsFailTheBuildWithTheirPlaces() throws Exception {
    Path file = write("p.pl", "p(1.\nq(2).\nr(]).\n");
    assertFails(mojo(project(), "default"), "2 errors\n" + file + ":1:");
    assertTrue(log.stream().anyMatch(line -> line.startsWith("E " + file + ":3:3: ")), "" + log);
    assertFalse(Files.exists(folder.resolve(JAR)));
  }

  @Test
  void warningsFailItOnlyOnRequest() throws Exception {
    Path file = write("p.pl", "p(Lonely).");
    build();
    assertTrue(log.get(0).startsWith("W " + file + ":1:3: "), "" + log);
    CompileMojo strict = mojo(project(), "default");
    strict.failOnWarning = true;
    assertFails(strict, "1 warning, and failOnWarning");
  }

  @Test
  void whatIsNoLongerWrittenIsRemoved() throws Exception {
    Path file = write("p.pl", "p.");
    CompileMojo named = mojo(project(), "default");
    named.className = "Old";
    named.execute();
    assertTrue(Files.exists(folder.resolve("target/classes/Old.jar")));
    build();
    assertFalse(Files.exists(folder.resolve("target/classes/Old.jar")));
    assertFalse(Files.exists(folder.resolve("target/generated/Old.java")));
    Files.delete(file);
    build();
    assertFalse(Files.exists(folder.resolve(JAR)));
    assertFails(named, "no rules for Old");
  }

  @Test
  void mistakesInThePomAreNamed() throws Exception {
    write("p.pl", "p.");
    MavenProject project = project();
    mojo(project, "first").execute();
    assertFails(mojo(project, "second"), "first and second both write");
    project.setArtifacts(Set.of());
    assertFails(mojo(project, "first"), "dependency dev.aevum:aevum");
  }

  private static void assertFails(CompileMojo mojo, String cause) {
    String message = assertThrows(MojoFailureException.class, mojo::execute).getMessage();
    assertTrue(message.contains(cause), message);
  }

  private List<Object> answers(String goal) {
    try (RuleBase rules = RuleBase.load(folder.resolve(JAR))) {
      return rules.query(goal).list().stream().map(answer -> answer.get("X")).toList();
    }
  }

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve("rules").resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private void build() throws Exception {
    mojo(project(), "default").execute();
  }

  private MavenProject project() {
    MavenProject project = new MavenProject();
    project.setGroupId("com.my-shop");
    project.getBuild().setDirectory(folder.resolve("target").toString());
    project.getBuild().setOutputDirectory(folder.resolve("target/classes").toString());
    project.setArtifacts(
        Set.of(
            new DefaultArtifact(
                "dev.aevum", "aevum", "1", "compile", "jar", null, new DefaultArtifactHandler())));
    return project;
  }

  private CompileMojo mojo(MavenProject project, String execution) {
    CompileMojo mojo = new CompileMojo();
    mojo.project = project;
    mojo.execution = new MojoExecution(null, "compile", execution);
    mojo.sourceDirectory = folder.resolve("rules").toFile();
    mojo.generatedSourcesDirectory = folder.resolve("target/generated").toFile();
    mojo.setLog(
        new SystemStreamLog() {
          @Override
          public void info(CharSequence line) {}

          @Override
          public void warn(CharSequence line) {
            log.add("W " + line);
          }

          @Override
          public void error(CharSequence line) {
            log.add("E " + line);
          }
        });
    return mojo;
  }
}
