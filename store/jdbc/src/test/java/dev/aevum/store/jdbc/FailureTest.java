package dev.aevum.store.jdbc;

import static dev.aevum.store.jdbc.Staff.CLASSES;
import static dev.aevum.store.jdbc.Staff.EMPLOYEE;
import static dev.aevum.store.jdbc.Staff.PERSON;
import static dev.aevum.store.jdbc.Staff.assertFault;
import static dev.aevum.store.jdbc.Staff.rows;
import static dev.aevum.store.jdbc.Staff.show;
import static dev.aevum.store.jdbc.Staff.values;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.store.model.StoreSession;
import dev.aevum.store.model.Stores;
import dev.aevum.store.model.ValidTime;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Processes and servers that die. {@code .ci/postgres} sets the scene. */
@EnabledIfEnvironmentVariable(named = "AEVUM_TEST_SERVER", matches = ".+")
@Timeout(90)
class FailureTest {
  @TempDir Path folder;

  private static Process writer(Place place, int raises) throws IOException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Raises.class.getName(),
            place.url(),
            String.valueOf(raises))
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .start();
  }

  /** The variable names a script that stops or starts the server. */
  private static void server(String action) throws IOException, InterruptedException {
    assertEquals(
        0, new ProcessBuilder(System.getenv("AEVUM_TEST_SERVER"), action).start().waitFor());
  }

  @ParameterizedTest
  @MethodSource("dev.aevum.store.jdbc.Place#databases")
  void aKilledWriterLosesNoAcknowledgedUpdateAndLeavesNoneHalfDone(String kind) throws Exception {
    Place place = kind.equals("h2") ? Place.file(folder.resolve("staff")) : Place.of(kind);
    Random random = new Random(1);
    for (int round = 0; round < Integer.getInteger("store.kills", 6); round++) {
      Process writer = writer(place, Integer.MAX_VALUE);
      long acknowledged;
      try (BufferedReader out = writer.inputReader(StandardCharsets.UTF_8)) {
        acknowledged = Long.parseLong(out.readLine());
        Thread.sleep(random.nextInt(300));
        // Process.destroyForcibly would also close the pipe, with acknowledgements still in it.
        writer.toHandle().destroyForcibly();
        writer.waitFor();
        acknowledged += out.lines().count();
      } finally {
        writer.destroyForcibly();
      }
      try (Stores stores = place.open(CLASSES)) {
        StoreSession session = new StoreSession(stores);
        // A transaction waits for a commit that the server may still be making.
        session.begin();
        long stored = Raises.count(session);
        assertTrue(
            stored == acknowledged || stored == acknowledged + 1, stored + " of " + acknowledged);
        assertEquals(stored + 1, rows(session, EMPLOYEE).size());
        session.rollback();
      }
    }
  }

  @Test
  void processesCreateAndWriteOneStoreTogether() throws Exception {
    Place place = Place.of("postgres");
    for (Process writer : List.of(writer(place, 100), writer(place, 100), writer(place, 100))) {
      assertEquals(0, writer.waitFor());
    }
    try (Stores stores = place.open(CLASSES)) {
      assertEquals(299, Raises.count(new StoreSession(stores)));
    }
  }

  @Test
  void aServerThatGoesAwayIsReportedAndFoundAgain() throws Exception {
    Place place = Place.of("postgres");
    try (Stores stores = place.open(CLASSES);
        Stores late = place.open(CLASSES)) {
      StoreSession session = new StoreSession(stores);
      Raises.raise(session);
      session.begin();
      session.insert(PERSON, values("lost"), ValidTime.ALWAYS);
      server("stop");
      try {
        assertFault(
            "cannot reach the store",
            () -> session.insert(PERSON, values("too"), ValidTime.ALWAYS));
        assertFault("unavailable", session::commit);
        assertFault("cannot reach the store", () -> rows(session, PERSON));
        assertFault("cannot reach the store", () -> rows(new StoreSession(late), PERSON));
      } finally {
        server("start");
      }
      assertEquals("[ann]", show(session, PERSON));
      assertEquals("[ann]", show(new StoreSession(late), PERSON));
      server("stop");
      server("start");
      assertEquals(1, Raises.raise(session));
      assertEquals(1, Raises.count(new StoreSession(late)));
    }
  }
}
