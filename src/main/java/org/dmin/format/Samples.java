package org.dmin.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.dmin.code.BadInputException;

/** The files of {@code sample-codes/}, which are packed with the program. */
public final class Samples {
  static final String PREFIX = "sample:";

  private static final List<Sample> ALL =
      List.of(
          new Sample(
              "hamming-7-4.txt",
              "Hamming [7, 4]",
              "Rows of bits: the simplest form of a generator matrix."),
          new Sample(
              "hamming-15-11-H.csv",
              "Hamming [15, 11] from a spreadsheet",
              "CSV with a header row and an index column; the H in its name makes it a parity-check"
                  + " matrix."),
          new Sample(
              "golay-24-12.g",
              "Extended Golay [24, 12]",
              "GAP source for GUAVA. The code is self-dual and doubly even."),
          new Sample(
              "reed-muller-32-16.m",
              "Reed–Muller [32, 16] with redundant rows",
              "MATLAB notation, with a dependent row and a zero row that are dropped."),
          new Sample(
              "bch-31-family.txt",
              "Four BCH codes of length 31",
              "Several matrices in one file, each under an n,k,d header."),
          new Sample(
              "qr-47-24.magma",
              "Quadratic residue [47, 24]",
              "Magma source. The symmetries are found again in the matrix."),
          new Sample("bch-63-36.npy", "BCH [63, 36]", "A NumPy array of bytes."),
          new Sample(
              "double-circulant-60-30.gen",
              "Quadratic double circulant [60, 30]",
              "Blank-separated bits under a k n q header."),
          new Sample(
              "gallager-96.alist",
              "Gallager LDPC of length 96",
              "A (3, 6)-regular alist, whose dependent rows make k larger than n − m."),
          new Sample(
              "tanner-155-64.qc",
              "Tanner LDPC [155, 64]",
              "A quasi-cyclic shift table with Z = 31."),
          new Sample(
              "protograph-155-62.qc",
              "Protograph LDPC [155, 62]",
              "Sums of circulants, and a puncturing pattern that --puncture file applies."),
          new Sample(
              "base-graph-224-96.csv",
              "Base graph LDPC [224, 96]",
              "A small graph in the layout of 3GPP's 5G tables, for --lifting and --block-rows."),
          new Sample(
              "product-64-16.mtx",
              "Product of two [8, 4] codes",
              "A sparse parity-check matrix in Matrix Market form."),
          new Sample(
              "low-weight-200.txt",
              "Random [200, 100] challenge",
              "The layout of decodingchallenge.org: easy to bound, out of reach to prove."));

  private Samples() {}

  /** A sample file, with a title for a menu and a sentence on what it shows. */
  public record Sample(String file, String title, String description) {
    /** What {@link CodeSource#open} and the command line take for it, from any folder. */
    public String source() {
      return PREFIX + file;
    }

    /** The code, named by {@link #source}. */
    public CodeSource.Opened open() {
      return read(file).read(ReadOptions.DEFAULT).open();
    }
  }

  /** All samples, the simplest first. */
  public static List<Sample> list() {
    return ALL;
  }

  static MatrixFile read(String file) {
    Sample sample =
        ALL.stream()
            .filter(known -> known.file().equalsIgnoreCase(file))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "there is no sample '"
                            + file
                            + "'; the samples are "
                            + ALL.stream().map(Sample::file).collect(Collectors.joining(", "))));
    try (InputStream in =
        Objects.requireNonNull(
            Samples.class.getResourceAsStream("/org/dmin/samples/" + sample.file()),
            sample.file())) {
      return MatrixFile.ofBytes(sample.source(), in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
