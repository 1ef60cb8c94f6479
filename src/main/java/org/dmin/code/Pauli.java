package org.dmin.code;

/** The type of an operator of a CSS code, and so the name of a side. */
public enum Pauli {
  X,
  Z;

  public Pauli other() {
    return this == X ? Z : X;
  }
}
