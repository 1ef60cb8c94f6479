package org.dmin.search.exact.levels;

/** How the levels of a proof are done. */
public enum Way {
  /** Each in the way that costs less. */
  CHEAPEST,
  ENUMERATE,
  COLLIDE
}
