package org.dmin.format;

import java.util.List;
import java.util.Optional;
import org.dmin.code.BadInputException;
import org.dmin.code.Claim;

/**
 * The matrices of a file.
 *
 * @param whole all entries as one matrix, where only blank lines or comments part them
 * @param claim what the file says of the distance of its CSS code
 */
public record Contents(List<Entry> entries, Optional<Entry> whole, Claim claim) {
  public Contents {
    if (entries.isEmpty()) {
      throw new BadInputException("no matrix was found in it");
    }
  }

  public Contents(List<Entry> entries, Optional<Entry> whole) {
    this(entries, whole, Claim.NONE);
  }

  public Contents(List<Entry> entries) {
    this(entries, Optional.empty());
  }

  public Contents(Entry only) {
    this(List.of(only));
  }
}
