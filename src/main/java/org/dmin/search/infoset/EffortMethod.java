package org.dmin.search.infoset;

import java.util.List;
import org.dmin.search.Method;
import org.dmin.search.parameter.Effort;
import org.dmin.search.parameter.Parameter;
import org.dmin.search.parameter.Settings;

/** A search with no end of its own, unless it is given an effort. */
abstract class EffortMethod implements Method {
  @Override
  public List<Parameter> parameters() {
    return List.of(Effort.PARAMETER);
  }

  @Override
  public Plot plot() {
    return Plot.BOUNDS;
  }

  @Override
  public boolean endsByItself() {
    return false;
  }

  @Override
  public boolean endsByItself(Settings settings) {
    return Effort.isSet(settings);
  }

  /** With a set effort it goes on gathering light words. */
  @Override
  public boolean stopsWhenProven(Settings settings) {
    return !Effort.isSet(settings);
  }
}
