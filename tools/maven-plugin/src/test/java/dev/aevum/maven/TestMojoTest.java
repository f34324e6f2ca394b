package dev.aevum.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TestMojoTest {
  private static TestMojo mojo(Path project) throws IOException {
    TestMojo mojo = new TestMojo();
    mojo.sourceDirectory = Files.createDirectories(project.resolve("main")).toFile();
    mojo.testSourceDirectory = Files.createDirectories(project.resolve("test")).toFile();
    mojo.reportsDirectory = project.resolve("reports").toFile();
    mojo.execution = new MojoExecution(null, "test", "default");
    Files.writeString(project.resolve("main/fee.pl"), "fee(40).\n");
    return mojo;
  }

  @Test
  void aFailureIsWrittenDownAndFailsTheBuild(@TempDir Path project) throws Exception {
    TestMojo mojo = mojo(project);
    Files.writeString(
        project.resolve("main/fee.plt"), ":- begin_tests(beside).\ntest(a) :- fee(40).\n");
    Files.writeString(
        project.resolve("test/more.pl"), ":- begin_tests('../b').\ntest(b, F == 4) :- fee(F).\n");
    Files.writeString(
        project.resolve("main/lone.plt"), ":- begin_tests(lone).\ntest(c) :- fee(_).\n");
    mojo.skipTests = true;
    mojo.execute();
    assertFalse(mojo.reportsDirectory.exists());

    mojo.skipTests = false;
    String message = assertThrows(MojoFailureException.class, mojo::execute).getMessage();
    assertTrue(message.contains("2 passed, 1 failed"), message);
    assertTrue(Files.exists(project.resolve("reports/TEST-aevum.beside.xml")));
    assertTrue(
        Files.readString(project.resolve("reports/TEST-aevum...%2Fb.xml")).contains("<failure"));
    mojo.testFailureIgnore = true;
    mojo.execute();
  }

  @Test
  void rulesWithoutTestsFailTheBuild(@TempDir Path project) throws Exception {
    assertEquals(
        "the rules have no tests (see the parameter failIfNoTests)",
        assertThrows(MojoFailureException.class, mojo(project)::execute).getMessage());
  }
}
