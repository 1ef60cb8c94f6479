package org.dmin.ui.impulse;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.dmin.search.Request;
import org.dmin.search.parameter.Settings;
import org.dmin.ui.running.RunSnapshot;
import org.dmin.ui.tuning.Setup;

/** MIM's d0…d1 for the next run like a given one: the form's, while it is set up for such a run. */
record AmplitudeRange(Setup setup) {
  record Ends(int d0, int d1) {
    /** With the nearer end moved to an amplitude. */
    Ends movedTo(double amplitude) {
      int d = (int) Math.max(0, amplitude);
      return amplitude - 0.5 < (d0 + d1) / 2.0 ? new Ends(d, d1) : new Ends(d0, d);
    }
  }

  void onChange(Runnable listener) {
    setup.request().subscribe(listener);
  }

  /** Empty for a method that has no range. */
  Optional<Ends> of(RunSnapshot run) {
    Settings settings = inForm(run).orElse(run.request()).settings();
    return settings.values().containsKey("d0")
        ? Optional.of(new Ends(settings.whole("d0"), settings.whole("d1")))
        : Optional.empty();
  }

  void set(RunSnapshot run, Ends ends) {
    Optional<Request> form = inForm(run);
    Map<String, String> texts = new LinkedHashMap<>(form.orElse(run.request()).settings().texts());
    texts.put("d0", Integer.toString(ends.d0()));
    texts.put("d1", Integer.toString(ends.d1()));
    Runnable fill = () -> setup.methods().restore(run.method(), texts);
    if (setup.codes().chosen().get().filter(now -> run.isOn(now.code())).isPresent()) {
      fill.run();
    } else {
      setup.restore(run.request(), fill);
    }
  }

  private Optional<Request> inForm(RunSnapshot run) {
    return setup
        .request()
        .get()
        .filter(next -> next.method().name().equals(run.method().name()) && run.isOn(next.code()));
  }
}
