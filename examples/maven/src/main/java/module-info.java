/** The shop. A project without this file works the same, on the class path. */
module com.example.shop {
  requires dev.aevum;
}
