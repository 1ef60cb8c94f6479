package org.dmin.ui.code;

import java.util.ArrayList;
import java.util.List;
import org.dmin.code.LinearCode;
import org.dmin.code.LowerBound;
import org.dmin.gf2.BitVector;
import org.dmin.ui.common.Wording;

/** A code with the facts that take time to work out, so that the JavaFX thread finds them ready. */
public record ChosenCode(
    LinearCode code,
    String fingerprint,
    LowerBound lower,
    BitVector lightestRow,
    List<String> features,
    List<String> notes) {
  /** Call it in the background. */
  static ChosenCode of(LinearCode code, List<String> notes) {
    return new ChosenCode(
        code, code.fingerprint(), code.lowerBound(), code.lightestRow(), code.features(), notes);
  }

  /** "BCH [255, 99]", or a file's name with its size. */
  public String title() {
    String kind =
        FamilySpec.of(code.name())
            .map(
                spec ->
                    (spec.dual() ? "dual " : "")
                        + (spec.extended() ? "extended " : "")
                        + spec.family().title())
            .map(Wording::capitalized)
            .orElse(Wording.codeName(code.name()));
    return kind + " " + code.size();
  }

  /** "n = 255 · k = 99 · rate 0.39 · cyclic". */
  String facts() {
    List<String> facts =
        new ArrayList<>(
            List.of(
                "n = " + code.n(),
                "k = " + code.k(),
                "rate " + Wording.rounded((double) code.k() / code.n(), 2)));
    facts.addAll(features);
    return String.join(" · ", facts);
  }
}
