package dev.aevum.spark;

import dev.aevum.api.RuleBase;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.spark.broadcast.Broadcast;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What a task carries in place of a rule jar. An executor fetches the content only to load it. */
record ShippedJar(String revision, Broadcast<byte[]> content) implements Serializable {
  private static final Logger LOG = LoggerFactory.getLogger(ShippedJar.class);

  /** Bounds the classes in an executor that sees revision after revision, as under a notebook. */
  private static final int MOST_LOADED = 16;

  /**
   * By revision, the least recently used first. It is static because Spark gives each task its own
   * copy of all else, and loading for each task would also throw the JIT's work away.
   */
  private static final Map<String, RuleBase> LOADED = new LinkedHashMap<>(MOST_LOADED, 0.75f, true);

  RuleBase rules() {
    synchronized (LOADED) {
      RuleBase rules = LOADED.get(revision);
      if (rules == null) {
        rules = RuleJar.load("revision " + revision, content.value());
        LOG.info("Loaded revision {} of a rule base", revision);
        LOADED.put(revision, rules);
        if (LOADED.size() > MOST_LOADED) {
          // Not closed, since a task may still use it. The collector unloads it after that.
          LOADED.remove(LOADED.keySet().iterator().next());
        }
      }
      return rules;
    }
  }
}
