package org.dmin.cli.common;

/** The forms of output. */
public enum Format {
  TEXT,
  JSON,
  CSV
}
