package dev.aevum.benchmarks.serve;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Keeps one request under way on each of some loopback connections, from one thread, and compares
 * every response with the one expected. It does little, since it shares the cores with the server.
 */
final class Load implements Closeable {
  private static final byte[] OK = "HTTP/1.1 200 ".getBytes(StandardCharsets.US_ASCII);
  private static final Duration PATIENCE = Duration.ofSeconds(10);
  private static final int MAX_RESPONSE = 4096;

  /** The bodies of a request and of its response, which ends in its only line break. */
  record Case(String request, String response) {}

  private static final class Connection {
    final SocketChannel channel;
    final ByteBuffer received = ByteBuffer.allocate(MAX_RESPONSE);
    int asked;

    Connection(SocketChannel channel) {
      this.channel = channel;
    }
  }

  private final Selector selector = Selector.open();
  private final List<Connection> connections = new ArrayList<>();
  private final List<ByteBuffer> requests = new ArrayList<>();
  private final List<byte[]> endings = new ArrayList<>();
  private int next;
  private long answered;

  Load(int port, int count, String path, List<Case> cases) throws IOException {
    for (Case example : cases) {
      String head = "POST " + path + " HTTP/1.1\r\nHost: localhost:" + port;
      String type = "\r\nContent-Type: application/json\r\nContent-Length: ";
      requests.add(
          StandardCharsets.US_ASCII.encode(
              head + type + example.request.length() + "\r\n\r\n" + example.request));
      endings.add(("\r\n\r\n" + example.response).getBytes(StandardCharsets.US_ASCII));
    }
    for (int i = 0; i < count; i++) {
      SocketChannel channel =
          SocketChannel.open(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
      channel.setOption(StandardSocketOptions.TCP_NODELAY, true).configureBlocking(false);
      connections.add(new Connection(channel));
      channel.register(selector, SelectionKey.OP_READ, connections.get(i));
    }
  }

  /**
   * Gives the answers a second. A wrong or missing one, or a closed connection, is an exception.
   */
  double run(Duration duration) throws IOException {
    long start = System.nanoTime();
    long before = answered;
    for (Connection connection : connections) {
      ask(connection);
    }
    int busy = connections.size();
    while (busy > 0) {
      if (selector.select(PATIENCE.toMillis()) == 0) {
        throw new IOException("no answer for " + PATIENCE.toSeconds() + " s");
      }
      boolean goOn = System.nanoTime() - start < duration.toNanos();
      for (SelectionKey key : selector.selectedKeys()) {
        Connection connection = (Connection) key.attachment();
        if (receive(connection)) {
          answered++;
          if (goOn) {
            ask(connection);
          } else {
            busy--;
          }
        }
      }
      selector.selectedKeys().clear();
    }
    return (answered - before) * 1e9 / (System.nanoTime() - start);
  }

  long answered() {
    return answered;
  }

  private void ask(Connection connection) throws IOException {
    connection.asked = next;
    next = (next + 1) % requests.size();
    ByteBuffer request = requests.get(connection.asked).rewind();
    while (request.hasRemaining()) {
      connection.channel.write(request);
    }
  }

  private boolean receive(Connection connection) throws IOException {
    if (connection.channel.read(connection.received) < 0) {
      throw new IOException("the server closed a connection");
    }
    byte[] bytes = connection.received.array();
    int size = connection.received.position();
    if (size < OK.length || bytes[size - 2] != '}' || bytes[size - 1] != '\n') {
      return false;
    }
    byte[] ending = endings.get(connection.asked);
    if (!Arrays.equals(bytes, 0, OK.length, OK, 0, OK.length)
        || !Arrays.equals(
            bytes, Math.max(0, size - ending.length), size, ending, 0, ending.length)) {
      throw new IOException(
          "expected"
              + new String(ending, StandardCharsets.UTF_8)
              + "but got\n"
              + new String(bytes, 0, size, StandardCharsets.UTF_8));
    }
    connection.received.clear();
    return true;
  }

  @Override
  public void close() throws IOException {
    for (Connection connection : connections) {
      connection.channel.close();
    }
    selector.close();
  }
}
