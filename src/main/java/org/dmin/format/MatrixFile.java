package org.dmin.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.zip.GZIPInputStream;
import org.dmin.code.BadInputException;
import org.dmin.code.family.CodeSpec;
import org.dmin.format.binary.Matlab;
import org.dmin.format.binary.Matlab4;
import org.dmin.format.binary.Npy;
import org.dmin.format.binary.Npz;
import org.dmin.format.css.BoardJson;
import org.dmin.format.css.CssReading;
import org.dmin.format.css.PauliStrings;
import org.dmin.format.grid.Workbook;
import org.dmin.format.sparse.Alist;
import org.dmin.format.sparse.BaseGraph;
import org.dmin.format.sparse.MatrixMarket;
import org.dmin.format.sparse.ShiftTable;
import org.dmin.format.text.Challenge;
import org.dmin.format.text.Document;
import org.dmin.format.text.Line;
import org.dmin.format.text.OctaveText;
import org.dmin.format.text.Text;
import org.dmin.gf2.Cancellation;

/**
 * The matrices in a file or a pasted text, with the format recognised by content. Every refusal is
 * a {@link BadInputException} that names the file, and the line where there is one. Reading heeds
 * interrupts.
 */
public final class MatrixFile {
  private final String name;
  private final Optional<Role> roleInName;
  private final Contents contents;

  private MatrixFile(String name, Optional<Role> roleInName, Supplier<Contents> reader) {
    this.name = name;
    this.roleInName = roleInName;
    this.contents = naming(name, reader);
  }

  /** Reads a file or a pipe; its codes and messages go by {@code name}. */
  public static MatrixFile read(Path path, String name) {
    return new MatrixFile(name, roleInName(path), () -> recognise(bytesOf(path)));
  }

  /** Reads pasted text. */
  public static MatrixFile ofText(String name, String text) {
    return new MatrixFile(name, Optional.empty(), () -> recognise(new Text(text)));
  }

  static MatrixFile ofBytes(String name, byte[] bytes) {
    return new MatrixFile(name, RoleWords.inName(name), () -> recognise(bytes));
  }

  /** The role that a clear word in a file's own name states. */
  public static Optional<Role> roleInName(Path path) {
    return RoleWords.inName(String.valueOf(path.getFileName()).replaceFirst("\\.gz$", ""));
  }

  /** A title for each matrix, in the order that {@link ReadOptions#entry} counts. */
  public List<String> titles() {
    return contents.entries().stream().map(Entry::title).toList();
  }

  /** Whether the entries are one matrix unless one is chosen, as only blank lines part them. */
  public boolean joinsEntries() {
    return contents.whole().isPresent();
  }

  /** The entry that these options read, from 1; 0 where they read all as one matrix. */
  public int entryFor(ReadOptions options) {
    if (options.entry() != null) {
      return options.entry();
    }
    if (joinsEntries()) {
      return 0;
    }
    List<Entry> entries = contents.entries();
    Entry.Holds wanted = options.lifting() == null ? Entry.Holds.BITS : Entry.Holds.WHOLE_NUMBERS;
    Comparator<Entry> likeliestFirst =
        Comparator.<Entry, Boolean>comparing(entry -> entry.holds() == Entry.Holds.OTHER)
            .thenComparing(entry -> entry.standing().compareTo(Entry.Standing.PART) >= 0)
            .thenComparing(
                entry ->
                    options.role() != null && !entry.label().equals(Optional.of(options.role())))
            .thenComparing(Entry::standing)
            .thenComparing(entry -> entry.label().isEmpty())
            .thenComparing(entry -> entry.holds() != wanted);
    return 1 + entries.indexOf(Collections.min(entries, likeliestFirst));
  }

  /** Whether the file labels the entry that these options read as G or H. */
  public boolean labelsRole(ReadOptions options) {
    return naming(name, () -> entry(entryFor(options))).label().isPresent();
  }

  private Entry entry(int number) {
    int count = contents.entries().size();
    if (number > count) {
      throw new BadInputException(
          "it holds "
              + (count == 1 ? "1 matrix" : count + " matrices")
              + ", so there is no entry "
              + number);
    }
    return number == 0 ? contents.whole().orElseThrow() : contents.entries().get(number - 1);
  }

  /** The CSS code of a file that holds H_X and H_Z, unless the options ask for one matrix. */
  public Optional<CssReading> css(ReadOptions options) {
    Optional<CssReading> css = naming(name, () -> CssReading.of(name, contents, options));
    css.ifPresent(_ -> options.checkForCss(name));
    return css;
  }

  /** The file's code, quantum or classical. */
  public CodeSource.Opened open(ReadOptions options) {
    return css(options).map(CssReading::open).orElseGet(() -> read(options).open());
  }

  /** One matrix, and the role that it is taken in. */
  public Reading read(ReadOptions options) {
    return naming(name, () -> reading(options));
  }

  private Reading reading(ReadOptions options) {
    int count = contents.entries().size();
    int number = entryFor(options);
    Entry entry = entry(number);
    Optional<Role> stated =
        Optional.ofNullable(options.role()).or(entry::label).or(() -> roleInName);
    Entry.Loaded loaded = entry.loader().load(options.lifting(), stated.orElse(null));
    if (options.blockRows() != null) {
      loaded = ShiftTable.firstBlockRows(loaded, options.blockRows());
    }
    List<String> notes = new ArrayList<>();
    if (number == 0) {
      notes.add(
          "blank lines or comments part the rows into "
              + count
              + " groups, which were read as one matrix (--entry N takes one group)");
    } else if (count > 1) {
      notes.add(
          "it holds "
              + count
              + " matrices; this is entry "
              + number
              + ", "
              + entry.title()
              + (options.entry() == null ? " (--entry N takes another)" : ""));
    }
    notes.addAll(loaded.notes());
    if (options.sending().punctureText().isEmpty() && loaded.puncturing().isPresent()) {
      notes.add(
          loaded.puncturing().get().unapplied()
              + ": n, k and d are those of the unpunctured code (--puncture file applies it)");
    }
    if (options.lifting() != null && loaded.lifting().isEmpty()) {
      notes.add("it is no shift table, so the lifting size was not used");
    }
    String reason =
        options.role() != null
            ? "as asked"
            : entry.label().isPresent()
                ? "as the file labels it"
                : stated.isPresent() ? "as the file's name says" : "as is usual for the format";
    return new Reading(
        name,
        loaded,
        entry.transposed() ? options.withTranspose(true) : options,
        stated.orElse(loaded.usualRole()),
        reason,
        notes);
  }

  public static boolean startsWith(byte[] bytes, String magic) {
    return new String(bytes, 0, Math.min(bytes.length, magic.length()), StandardCharsets.ISO_8859_1)
        .equals(magic);
  }

  private static Contents recognise(byte[] file) {
    byte[] bytes = startsWith(file, "\u001f\u008b") ? gunzip(file) : file;
    if (Npy.recognises(bytes)) {
      return new Contents(new Npy(bytes).entries(""));
    }
    if (Workbook.recognises(bytes)) {
      return Workbook.read(bytes);
    }
    if (Npz.recognises(bytes)) {
      return new Contents(Npz.read(bytes));
    }
    if (Matlab.recognises(bytes)) {
      return new Contents(Matlab.read(bytes));
    }
    return Matlab4.recognises(bytes)
        ? new Contents(Matlab4.read(bytes))
        : recognise(Text.decode(bytes));
  }

  private static Contents recognise(Text text) {
    List<Line> opening = text.opening();
    if (opening.isEmpty()) {
      throw new BadInputException("it is empty");
    }
    String first = opening.getFirst().text();
    if (opening.size() == 1 && first.length() < 400 && CodeSpec.isSpec(first)) {
      throw new BadInputException(
          Line.quote(first) + " is a spec, not a matrix; give it as the code itself");
    }
    if (BoardJson.recognises(text)) {
      return BoardJson.read(text);
    }
    if (PauliStrings.recognises(opening)) {
      return PauliStrings.read(text);
    }
    if (MatrixMarket.recognises(opening)) {
      return new Contents(MatrixMarket.read(text));
    }
    if (BaseGraph.recognises(opening)) {
      return new Contents(BaseGraph.read(text));
    }
    if (OctaveText.recognises(opening)) {
      return new Contents(OctaveText.read(text));
    }
    if (Challenge.recognises(opening)) {
      return new Contents(Challenge.read(text));
    }
    return Alist.recognises(text) ? new Contents(Alist.read(text)) : Document.read(text);
  }

  private static byte[] bytesOf(Path path) {
    if (Files.isDirectory(path)) {
      throw new BadInputException("it is a folder, not a file");
    }
    try {
      if (Files.isRegularFile(path)) {
        if (Files.size(path) > Sizes.MAX_BYTES) {
          throw Sizes.tooLarge();
        }
        return Files.readAllBytes(path);
      }
      try (InputStream in = Files.newInputStream(path)) {
        return Sizes.readAll(in, Sizes.MAX_BYTES);
      }
    } catch (IOException e) {
      Cancellation.check();
      throw new BadInputException(
          switch (e) {
            case NoSuchFileException _ -> "there is no such file";
            case AccessDeniedException _ -> "permission to read it is denied";
            default -> "it cannot be read: " + e.getMessage();
          },
          e);
    }
  }

  private static byte[] gunzip(byte[] bytes) {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
      return Sizes.readAll(in, Sizes.MAX_BYTES);
    } catch (IOException e) {
      throw new BadInputException("the gzip file is damaged or cut short", e);
    }
  }

  private static <T> T naming(String name, Supplier<T> step) {
    try {
      return step.get();
    } catch (BadInputException e) {
      throw new BadInputException(name + ": " + e.getMessage(), e);
    }
  }
}
