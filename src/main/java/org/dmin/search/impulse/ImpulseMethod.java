package org.dmin.search.impulse;

import java.util.List;
import java.util.stream.Stream;
import org.dmin.code.LinearCode;
import org.dmin.search.Method;
import org.dmin.search.Request;
import org.dmin.search.parameter.Parameter;
import org.dmin.search.parameter.Settings;

/** A method that sends impulses into a decoder, in numbered trials. */
abstract class ImpulseMethod implements Method {
  private final List<Parameter> parameters;

  /** The decoder's parameters follow the method's own. */
  ImpulseMethod(Parameter... own) {
    parameters = Stream.concat(Stream.of(own), Decoders.PARAMETERS.stream()).toList();
  }

  /**
   * Runs one trial, up to a decoding that is told to stop.
   *
   * @param leastFailure the least amplitude that has yet made the decoder fail, or infinity
   */
  abstract void trial(Settings settings, long number, Channel channel, double leastFailure);

  /** About how many decodings a trial takes. */
  abstract int decodingsEach(int n, Settings settings);

  /** The most impulses in one decoding. */
  abstract int mostImpulses(int n, Settings settings);

  /** The method of a request whose plot is {@link Plot#TRIALS}. */
  static ImpulseMethod of(Request request) {
    return (ImpulseMethod) request.method();
  }

  @Override
  public List<Parameter> parameters() {
    return parameters;
  }

  @Override
  public Plot plot() {
    return Plot.TRIALS;
  }

  @Override
  public void check(LinearCode code, Settings settings) {
    Decoders.check(code, settings);
  }
}
