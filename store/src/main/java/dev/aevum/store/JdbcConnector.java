package dev.aevum.store;

import dev.aevum.runtime.store.Backend;
import dev.aevum.runtime.store.StoredClass;
import java.util.List;

/** The entry of this module, which the runtime finds by name when a class needs a database. */
public final class JdbcConnector implements Backend.Connector {
  @Override
  public Backend open(String link, String url, List<StoredClass> classes, String timeline) {
    Pool pool = new Pool(link, url);
    try {
      Catalogue catalogue = new Catalogue(pool.dialect, classes, timeline);
      return new JdbcBackend(pool, catalogue, pool.use(catalogue::prepare));
    } catch (RuntimeException e) {
      pool.close();
      throw e;
    }
  }
}
