package dev.aevum.tests.serve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.api.RuleBase;
import dev.aevum.compiler.Compiler;
import dev.aevum.runtime.program.MemoryLoader;
import dev.aevum.server.RuleServer;
import dev.aevum.server.ServerSettings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Busy workers, slow clients and shutting down. A call is held up in Java, so nothing is timed. */
class PressureTest {
  private static final MemoryLoader PROGRAM =
      new MemoryLoader(Compiler.compile(List.of(Path.of("fixtures/held.pl"))).files());

  private final Gate gate = new Gate();
  private final RuleBase rules = RuleBase.builder().offer(gate).load(PROGRAM);
  private final ServerSettings settings =
      new ServerSettings()
          .address(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
          .timeout(Duration.ofMinutes(1))
          .workers(2);
  private final List<Client> clients = new ArrayList<>();

  /** What the rules wait at. */
  public static final class Gate {
    private final CountDownLatch reached = new CountDownLatch(1);
    private final CountDownLatch opened = new CountDownLatch(1);

    public void pass() throws InterruptedException {
      reached.countDown();
      opened.await();
    }
  }

  private Client connect(RuleServer server) throws IOException {
    Client client = new Client(server.uri().getPort());
    clients.add(client);
    return client;
  }

  @AfterEach
  void disconnect() throws IOException {
    gate.opened.countDown();
    for (Client client : clients) {
      client.close();
    }
    clients.clear();
  }

  @Test
  void aStuckEntryIsRefusedAndTheRestGoesOn() throws Exception {
    try (RuleServer server =
        RuleServer.start(rules, settings.clientTimeout(Duration.ofMillis(500)))) {
      Client stuck = connect(server).post("held", "");
      gate.reached.await();
      assertEquals("[{}]", connect(server).post("quick", "").receive().answers());
      assertEquals(
          200, connect(server).request("GET", "/health", "", List.of()).receive().status());
      Client silent = connect(server).post("quick", "{", "Content-Length: 2");
      Response refused = connect(server).post("held", "").receive();
      refused.problem(503, "unavailable");
      assertEquals("1", refused.headers().get("Retry-After"));
      silent.receive().problem(408, "slow_client");
      gate.opened.countDown();
      assertEquals("[{}]", stuck.receive().answers());
      disconnect();
    }
  }

  @Test
  void slowClientsHoldNoThread() throws Exception {
    try (RuleServer server = RuleServer.start(rules, settings)) {
      for (int i = 0; i < 40; i++) {
        connect(server).post("quick", "{", "Content-Length: 2");
      }
      List<Client> senders = List.copyOf(clients);
      Client deaf = connect(server).post("large", "");
      assertEquals("[{}]", connect(server).post("quick", "").receive().answers());
      for (Client sender : senders) {
        assertEquals("[{}]", sender.send("}").receive().answers());
      }
      assertTrue(deaf.receive().body().length() > 6_000_000);
      disconnect();
    }
  }

  @Test
  void stoppingLetsCallsFinish() throws Exception {
    RuleServer server = RuleServer.start(rules, settings);
    Client underWay = connect(server).post("held", "");
    Client late = connect(server);
    gate.reached.await();
    assertEquals("[{}]", late.post("quick", "").receive().answers());
    CompletableFuture<Void> stopped = CompletableFuture.runAsync(() -> stop(server));
    // The server ends this connection once it is stopping.
    assertThrows(IOException.class, late::receive);
    gate.opened.countDown();
    assertEquals("[{}]", underWay.receive().answers());
    disconnect();
    stopped.join();
  }

  private static void stop(RuleServer server) {
    try {
      server.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
