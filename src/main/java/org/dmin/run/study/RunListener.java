package org.dmin.run.study;

import org.dmin.run.Curves;
import org.dmin.search.Request;
import org.dmin.search.Result;

/** Hears of each run that ends, on the thread that ran it; several may call at once. */
public interface RunListener {
  void finished(int number, Request request, Result result, Curves curves);

  default void failed(StudyRun.Failed run) {}
}
