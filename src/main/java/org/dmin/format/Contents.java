package org.dmin.format;

import java.util.List;
import java.util.Optional;
import org.dmin.code.BadInputException;

/**
 * The matrices of a file.
 *
 * @param whole all entries as one matrix, where only blank lines or comments part them
 */
public record Contents(List<Entry> entries, Optional<Entry> whole) {
  public Contents {
    if (entries.isEmpty()) {
      throw new BadInputException("no matrix was found in it");
    }
  }

  public Contents(List<Entry> entries) {
    this(entries, Optional.empty());
  }

  public Contents(Entry only) {
    this(List.of(only));
  }
}
