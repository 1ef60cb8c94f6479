package org.dmin.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;

/** The test files. The binary ones were saved by NumPy and SciPy, and hold {@link #HAMMING}. */
final class Cases {
  static final String HAMMING = "1000110\n0100011\n0010111\n0001101\n";

  private static final Path FOLDER = Path.of("src/test/resources/org/dmin/format");

  private Cases() {}

  /** The texts of a file in which each follows a line "=== name". */
  static List<Named<String>> texts(String file) {
    try {
      return Arrays.stream(Files.readString(FOLDER.resolve(file)).split("(?m)^=== ", -1))
          .skip(1)
          .map(part -> part.split("\n", 2))
          .map(parts -> Named.of(parts[0], parts[1]))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<Named<String>> notations() {
    return texts("notations.txt");
  }

  /** Programs and typed texts that build the code, or dress it up. */
  static List<Named<String>> spellings() {
    return Stream.of("sources.txt", "typed.txt").flatMap(file -> texts(file).stream()).toList();
  }

  static List<Named<byte[]>> binaries() {
    try (Stream<Path> files = Files.list(FOLDER.resolve("binary"))) {
      return files
          .map(file -> file.getFileName().toString())
          .sorted()
          .map(name -> Named.of(name, binary(name)))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static byte[] binary(String name) {
    try {
      return Files.readAllBytes(FOLDER.resolve("binary").resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
