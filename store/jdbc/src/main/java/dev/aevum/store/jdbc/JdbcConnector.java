package dev.aevum.store.jdbc;

import dev.aevum.store.model.Backend;
import dev.aevum.store.model.StoredClass;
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
