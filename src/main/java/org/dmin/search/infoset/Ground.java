package org.dmin.search.infoset;

import org.dmin.code.LinearCode;
import org.dmin.code.symmetry.Structure;
import org.dmin.code.theory.Congruence;
import org.dmin.gf2.BitVector;
import org.jspecify.annotations.Nullable;

/**
 * The code in which words are looked for: the user's own, or its transitive extension. That has the
 * larger group, and each of its words gives a word of the user's code that is lighter by one.
 */
record Ground(LinearCode code, Structure.@Nullable Extension extension, Congruence congruence) {
  static Ground plain(LinearCode code) {
    return new Ground(code, null, code.structure().congruence());
  }

  /** The extension where there is one. */
  static Ground best(LinearCode code) {
    Structure structure = code.structure();
    return structure
        .extension()
        .map(extension -> new Ground(extension.code(), extension, structure.congruence()))
        .orElseGet(() -> plain(code));
  }

  /** How much heavier a word is here than in the user's code. */
  int excess() {
    return extension == null ? 0 : 1;
  }

  /** The weight here of the next possible distance below {@code upper}. */
  int aim(int upper) {
    return Math.max(1, congruence.roundUp(upper - congruence.modulus())) + excess();
  }

  BitVector toUserWord(BitVector word) {
    return extension == null ? word : extension.puncture(word);
  }
}
