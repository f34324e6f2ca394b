-- A store in format 1, which every later version must open. Never change this file.
CREATE TABLE aevum_commit (moment BIGINT PRIMARY KEY);
CREATE TABLE aevum_class (name VARCHAR PRIMARY KEY, table_name VARCHAR NOT NULL UNIQUE,
  superclass VARCHAR NOT NULL, timeline VARCHAR NOT NULL, ready BOOLEAN NOT NULL);
CREATE TABLE aevum_attribute (class_name VARCHAR, name VARCHAR, type VARCHAR NOT NULL,
  PRIMARY KEY (class_name, name));
CREATE TABLE aevum_store (format INTEGER PRIMARY KEY, revision BIGINT NOT NULL,
  clock BIGINT NOT NULL, last_oid BIGINT NOT NULL);
CREATE TABLE "person" (aevum_oid BIGINT NOT NULL, aevum_from BIGINT NOT NULL,
  aevum_to BIGINT NOT NULL, aevum_witness BIGINT NOT NULL, aevum_recorded BIGINT NOT NULL,
  aevum_superseded BIGINT NOT NULL, "name" VARCHAR,
  PRIMARY KEY (aevum_oid, aevum_from, aevum_witness, aevum_recorded));
CREATE TABLE "employee" (aevum_oid BIGINT NOT NULL, aevum_from BIGINT NOT NULL,
  aevum_to BIGINT NOT NULL, aevum_witness BIGINT NOT NULL, aevum_recorded BIGINT NOT NULL,
  aevum_superseded BIGINT NOT NULL, "salary" BIGINT,
  PRIMARY KEY (aevum_oid, aevum_from, aevum_witness, aevum_recorded));

INSERT INTO aevum_store VALUES (1, 1, 2002, 1);
INSERT INTO aevum_commit VALUES (1001), (2002);
INSERT INTO aevum_class VALUES
  ('person', 'person', '', '', TRUE),
  ('employee', 'employee', 'person', 'integer', TRUE);
INSERT INTO aevum_attribute VALUES ('person', 'name', 'text'), ('employee', 'salary', 'int');
INSERT INTO "person" VALUES (1, 0, 9223372036854775807, 0, 1000, 9223372036854775807, 'ann');
INSERT INTO "employee" VALUES
  (1, 1, 9223372036854775807, 0, 1000, 2000, 10),
  (1, 1, 4, 0, 2000, 9223372036854775807, 10),
  (1, 5, 9223372036854775807, 0, 2000, 9223372036854775807, 20),
  (1, 0, 3, 2001, 2001, 9223372036854775807, 7);
