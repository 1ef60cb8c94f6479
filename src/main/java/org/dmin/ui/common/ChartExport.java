package org.dmin.ui.common;

import org.dmin.chart.ChartSize;
import org.dmin.code.BadInputException;

/**
 * How the window's charts are exported.
 *
 * @param light whether they have the light theme's colours in the dark theme too, as paper wants
 */
public record ChartExport(ChartSize size, boolean light) {
  public static final ChartExport DEFAULT = new ChartExport(ChartSize.DEFAULT, false);

  private static final String LIGHT = ",light";

  /** Takes back {@link #text}; anything else gives the default. */
  public static ChartExport parse(String text) {
    try {
      return new ChartExport(ChartSize.parse(text.replace(LIGHT, "")), text.endsWith(LIGHT));
    } catch (BadInputException e) {
      return DEFAULT;
    }
  }

  public String text() {
    return size.text() + (light ? LIGHT : "");
  }
}
