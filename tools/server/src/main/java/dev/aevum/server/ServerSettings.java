package dev.aevum.server;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How a {@link RuleServer} listens and what it allows. It reads them when it starts. */
public final class ServerSettings {
  public static final int DEFAULT_PORT = 8080;

  private static final int MEGABYTE = 1 << 20;
  private static final long MOST_DEFAULT_MEMORY = 256L * MEGABYTE;

  InetSocketAddress address = new InetSocketAddress(InetAddress.getLoopbackAddress(), DEFAULT_PORT);
  final Set<String> hosts = new HashSet<>();
  @Nullable String token;
  @Nullable String at;
  @Nullable Path decisionLog;
  Duration timeout = Duration.ofSeconds(5);
  Duration clientTimeout = Duration.ofSeconds(30);
  long maxInferences = Long.MAX_VALUE;
  long maxAnswers = 1000;
  int maxBody = MEGABYTE;
  int maxResponse = 8 * MEGABYTE;
  Consumer<String> warnings = System.err::println;

  /** Far more than the cores, so that a quick call finds a thread beside runaway ones. */
  int workers = Math.max(16, 2 * Runtime.getRuntime().availableProcessors());

  private long maxMemory;

  /** Where to listen. Port 0 takes any that is free. */
  public ServerSettings address(InetSocketAddress address) {
    this.address = address;
    return this;
  }

  /** One more name under which a server without a token may be asked, as through a proxy. */
  public ServerSettings allowHost(String name) {
    hosts.add(name.toLowerCase(Locale.ROOT));
    return this;
  }

  /** The bearer token that every request but {@code /health} must carry. */
  public ServerSettings token(String token) {
    if (token.isEmpty() || !token.chars().allMatch(c -> c > ' ' && c <= '~')) {
      throw new IllegalArgumentException("a token is one word of visible ASCII characters");
    }
    this.token = token;
    return this;
  }

  /** What now is for calls that do not say. */
  public ServerSettings at(String point) {
    at = point;
    return this;
  }

  /** A file to which every call that reaches the rules adds a line. */
  public ServerSettings decisionLog(Path file) {
    decisionLog = file;
    return this;
  }

  /** How long a call may run. */
  public ServerSettings timeout(Duration duration) {
    timeout = duration;
    return this;
  }

  /** How long a client may be silent, and how long it may take over a body. */
  public ServerSettings clientTimeout(Duration duration) {
    clientTimeout = duration;
    return this;
  }

  public ServerSettings maxInferences(long count) {
    maxInferences = count;
    return this;
  }

  /** How many bytes a call may keep alive. */
  public ServerSettings maxMemory(long bytes) {
    maxMemory = bytes;
    return this;
  }

  /** By default, all workers together stay within half the heap. */
  long maxMemory() {
    return maxMemory > 0
        ? maxMemory
        : Math.min(MOST_DEFAULT_MEMORY, Runtime.getRuntime().maxMemory() / 2 / workers);
  }

  /** After how many answers a response is cut short. */
  public ServerSettings maxAnswers(long count) {
    maxAnswers = count;
    return this;
  }

  public ServerSettings maxBody(long bytes) {
    maxBody = (int) Math.min(bytes, Buffer.MAX_SIZE);
    return this;
  }

  public ServerSettings maxResponse(long bytes) {
    maxResponse = (int) Math.min(bytes, Buffer.MAX_SIZE);
    return this;
  }

  /** How many calls run at once. */
  public ServerSettings workers(int count) {
    workers = count;
    return this;
  }

  /** Who is told of what goes wrong in the server itself. Any thread may call it. */
  public ServerSettings warnings(Consumer<String> listener) {
    warnings = listener;
    return this;
  }
}
