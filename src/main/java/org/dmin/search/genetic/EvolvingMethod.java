package org.dmin.search.genetic;

import java.util.function.BooleanSupplier;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.search.Method;
import org.dmin.search.Request;
import org.dmin.search.Search;
import org.dmin.search.parameter.Settings;

/** A method that is one {@link Evolution}, so that its runs can be replayed. */
public abstract class EvolvingMethod implements Method {
  /** The most longs in one generation: 256 MB. */
  static final long MAX_GENES = 1 << 25;

  /** What one bit of an individual stands for. */
  public abstract String gene();

  abstract Recipe recipe(Settings settings);

  /** A genome whose operators take long gives up once {@code running} is false. */
  abstract CodeGenome genome(LinearCode code, Settings settings, BooleanSupplier running);

  /** About {@link Genome#size}, without the cost of making one. */
  abstract long individualSize(LinearCode code);

  /** The very evolution that a request runs. */
  public Evolution evolution(Request request) {
    return new Evolution(
        genome(request.code(), request.settings(), () -> true),
        recipe(request.settings()),
        request.seed());
  }

  @Override
  public Plot plot() {
    return Plot.GENERATIONS;
  }

  @Override
  public boolean stopsWhenProven(Settings settings) {
    return false;
  }

  @Override
  public void check(LinearCode code, Settings settings) {
    long most = MAX_GENES / individualSize(code);
    if (settings.whole("population") > most) {
      throw new BadInputException(
          "population must be at most "
              + most
              + " for a code of length "
              + code.n()
              + ", to fit in memory");
    }
  }

  @Override
  public void search(Search search) {
    CodeGenome genome = genome(search.code(), search.settings(), search::running);
    Recipe recipe = recipe(search.settings());
    new Evolution(genome, recipe, search.request().seed())
        .run(search.request().threads(), new Reporter(search, genome, recipe.generations()));
  }
}
