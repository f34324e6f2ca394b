package dev.aevum.runtime.constraint.fd;

/** A change of a domain. Each is also a case of those after it. */
public enum Event {
  FIXED,
  BOUNDS,
  DOMAIN
}
