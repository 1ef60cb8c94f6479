package org.dmin.search.genetic.operator;

/** How an individual is changed. */
public enum Mutation {
  /** Each gene flips with the mutation rate. */
  CLASSIC,
  /** The one bit flips that lowers the weight most, or none. */
  GREEDY
}
