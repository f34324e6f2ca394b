package dev.aevum.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** Stores as commands and jars use them. */
class StoredProgramsTest {
  private static final String CLASS = "temporal class fare.\ncents: int.\n";
  private static final String INSERT = "(fare(250) +) @ [2020, 2021]";
  private static final Outcome DONE = new Outcome(0, "true\n", "");
  private static final Outcome FOUND = new Outcome(0, "C = 250\n", "");

  private final Folder folder = new Folder();
  private final Path jar = folder.path().resolve("rules.jar");

  @AfterEach
  void deleteFiles() {
    folder.close();
  }

  @Test
  void aJarReadsTheFileThatACommandWrote() throws Exception {
    Path source = folder.write("fares.isto", CLASS);
    Path store = folder.path().resolve("fares");
    assertEquals(DONE, Outcome.aevum("query", source, "--store", store, "-g", INSERT));
    assertEquals(new Outcome(0, "", ""), Outcome.aevum("build", source, "-o", jar));
    assertEquals(
        FOUND,
        Outcome.java("-jar", jar, "query", "--store", store + ".mv.db", "-g", "fare(C) @ 2021"));
    try (JarFile built = new JarFile(jar.toFile())) {
      assertNotNull(built.getEntry("META-INF/licenses/aevum-store/LICENSE-h2.txt"));
    }
  }

  @Test
  void aProgramWithoutClassesHasNoStoreAndNoDrivers() throws IOException {
    Path source = folder.write("plain.pl", "main.\n");
    assertEquals(2, Outcome.aevum("run", source, "--store", folder.path().resolve("db")).status());
    Outcome.aevum("build", source, "-o", jar);
    try (JarFile built = new JarFile(jar.toFile())) {
      assertNull(built.getEntry("org/h2/Driver.class"));
      assertNull(built.getEntry("org/postgresql/Driver.class"));
    }
  }

  @Test
  void aFileThatIsNoStoreIsRefusedAndKept() throws IOException {
    String text = "not a database\n".repeat(1000);
    Path store = folder.write("notes.mv.db", text);
    Outcome outcome =
        Outcome.aevum("query", folder.write("fares.isto", CLASS), "--store", store, "-g", INSERT);
    assertTrue(outcome.err().contains("cannot reach the store"), outcome.err());
    assertEquals(text, Files.readString(store));
  }

  @Test
  void credentialsInAUrlAreRefusedAndNotRepeated() {
    String url = "jdbc:h2:mem:db;PASSWORD=hush";
    Path linked =
        folder.write("linked.isto", "external(db, '" + url + "').\nexternal(db) " + CLASS);
    for (Outcome outcome :
        List.of(
            Outcome.aevum("query", folder.write("fares.isto", CLASS), "--store", url, "-g", "true"),
            Outcome.aevum("build", linked, "-o", jar))) {
      assertEquals(2, outcome.status());
      assertTrue(outcome.err().contains("cannot hold credentials"), outcome.err());
      assertFalse(outcome.err().contains("hush"), outcome.err());
    }
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "AEVUM_TEST_POSTGRES", matches = ".+")
  void aJarTakesTheCredentialsOfALinkFromTheEnvironment() throws Exception {
    String link = "external(db, '" + System.getenv("AEVUM_TEST_POSTGRES") + "').\n";
    Outcome.aevum("build", folder.write("linked.isto", link + "external(db) " + CLASS), "-o", jar);
    assertEquals(DONE, Outcome.java("-jar", jar, "query", "-g", INSERT));
    assertEquals(FOUND, Outcome.java("-jar", jar, "query", "-g", "fare(C) @ 2021", "--limit", 1));
    ProcessBuilder wrong =
        Outcome.jvm("-jar", jar, "query", "-g", INSERT).redirectErrorStream(true);
    wrong.environment().put("AEVUM_DB_PASSWORD", "hush");
    String said = new String(wrong.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertTrue(said.contains("refused the login; check AEVUM_DB_USER"), said);
    assertFalse(said.contains("hush"), said);
  }
}
