package dev.aevum.store.jdbc;

import static dev.aevum.store.jdbc.Staff.EMPLOYEE;
import static dev.aevum.store.jdbc.Staff.PERSON;
import static dev.aevum.store.jdbc.Staff.assertFault;
import static dev.aevum.store.jdbc.Staff.define;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.store.model.ClassAttribute;
import dev.aevum.store.model.Locations;
import dev.aevum.store.model.Schema;
import dev.aevum.store.model.StoredClass;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LocationsTest {
  @Test
  void credentialsAreRefusedAndNotRepeated() {
    for (String url :
        List.of(
            "jdbc:postgresql://localhost/db?password=hush",
            "jdbc:postgresql://ann:hush@localhost/db",
            "postgres://ann:hush@localhost/db",
            "jdbc:h2:mem:db;USER=hush")) {
      PrologError error = assertThrows(PrologError.class, () -> Locations.ofSource(Atom.of(url)));
      assertFalse(error.getMessage().contains("hush"));
      assertFault("location", () -> Locations.ofOption(url));
    }
  }

  @Test
  void namesStayNames() {
    assertEquals(
        "jdbc:postgresql://localhost:5/a%3Fb",
        Locations.ofSource(
            Compound.of("postgres", Atom.of("a?b"), Atom.of("localhost"), Int.of(5))));
    assertFault("cannot be empty or contain", () -> Locations.ofOption("db;MODE=MySQL"));
  }

  @Test
  void relativesFollowAnExternalClass() {
    StoredClass address = define("address", null, false);
    StoredClass other = define("other", null, false);
    List<ClassAttribute> home = List.of(new ClassAttribute("home", "address"));
    StoredClass linked = new StoredClass("linked", PERSON, false, "db", "linked", home);
    Schema schema = new Schema(List.of(PERSON, EMPLOYEE, address, other, linked), Map.of());
    assertEquals(
        Arrays.asList("db", "db", "db", null, "db"),
        schema.classes().stream().map(schema::link).toList());
    StoredClass elsewhere = new StoredClass("elsewhere", PERSON, false, "far", "t", List.of());
    assertFault("one link", () -> new Schema(List.of(PERSON, linked, elsewhere), Map.of()));
  }
}
