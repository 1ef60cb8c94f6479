package org.dmin.ui.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.dmin.gf2.Simd;
import org.dmin.run.Methods;
import org.dmin.run.Published;
import org.dmin.search.Method;
import org.dmin.search.Request;
import org.dmin.store.DataFolder;

/** A page of help: paragraphs, then terms with their meanings. */
record Topic(String title, List<String> paragraphs, List<Term> terms) {
  record Term(String name, String meaning) {}

  static final String ABOUT = "About dmin";
  static final String SHORTCUTS = "Keyboard shortcuts";

  /** The general pages, then one for each method from its own declarations. */
  static List<Topic> all(List<Term> shortcuts) {
    List<Topic> topics =
        new ArrayList<>(
            List.of(start(), answers(), codes(), new Topic(SHORTCUTS, List.of(), shortcuts)));
    Methods.ALL.forEach(method -> topics.add(of(method)));
    topics.add(about());
    return topics;
  }

  private static Topic of(Method method) {
    return new Topic(
        method.title(),
        List.of(method.help(), "On the command line: dmin estimate CODE --method " + method.name()),
        method.parameters().stream()
            .map(
                p ->
                    new Term(
                        p.label(),
                        p.help()
                            + " ("
                            + p.name()
                            + ": "
                            + p.domain().describe()
                            + "; by default "
                            + p.defaultText()
                            + ")"))
            .toList());
  }

  private static Topic start() {
    return new Topic(
        "Getting started",
        List.of(
            "dmin finds the minimum distance d of a binary linear code, or an interval that holds"
                + " it."),
        List.of(
            new Term(
                "Find d",
                "Choose a code, or open or drop a matrix file, and press Find d. It takes 10 s at"
                    + " most, unless Time says otherwise."),
            new Term(
                "Tune a method",
                "Choose a method, change its parameters and press Run. With Live on, each change"
                    + " runs at once and lays its curve over the last few; with several seeds the"
                    + " curve is their median. Right-click a parameter to sweep it in a study."),
            new Term(
                "Watch a GA",
                "The Replay tab plays a genetic algorithm generation by generation. Presets has"
                    + " examples that each show one effect, such as premature convergence."),
            new Term(
                "Read a chart",
                "Point at a curve for its values. Drag a box or turn the wheel to zoom, and"
                    + " double-click to zoom back out. In the legend, point at a name to highlight"
                    + " its curve, click to hide it, or pin it to keep it."),
            new Term(
                "Compare runs",
                "Select several rows of the results to see their curves together. Double-click a"
                    + " row to restore its settings."),
            new Term(
                "Prove d",
                "Choose the exact method to see how long a proof would take. A stopped proof goes"
                    + " on from where it was, also after a restart."),
            new Term(
                "Make a table",
                "Export the results as CSV or LaTeX, or use the Study tab to compare settings over"
                    + " many seeds. A study is saved as one row of the results; double-click it to"
                    + " open it again."),
            new Term(
                "Use a cluster",
                "Run > Prepare for cluster writes a folder with a Slurm script for a proof, a"
                    + " search or a study. Open that folder to see its progress and its result.")));
  }

  private static Topic answers() {
    return new Topic(
        "Reading an answer",
        List.of(
            "Every answer is an interval, lower ≤ d ≤ upper. Only where the two meet does dmin say"
                + " d = 47. The interval at the top of the window is the best from all saved runs"
                + " on the code."),
        List.of(
            new Term(
                "Upper bound",
                "The weight of a codeword that was found and checked against the code. The Codeword"
                    + " tab shows it."),
            new Term(
                "Lower bound",
                "A proof, with its reason: a theorem that applies to the code's structure, or an"
                    + " enumeration."),
            new Term(
                "Published",
                "The weight in the tables of "
                    + Published.SOURCE
                    + ". It is for comparison only, and feeds no search and no bound."),
            new Term(
                "Seed",
                "The same seed and settings give the same run on any number of threads, unless the"
                    + " clock or Stop ends it.")));
  }

  private static Topic codes() {
    return new Topic(
        "Codes",
        List.of(
            "Type a spec in the box at the top left, pick a family, or open, drop or paste a"
                + " generator or parity-check matrix. :extended and :dual may follow a spec. Opened"
                + " codes are kept under Samples > Your codes."),
        List.of(
            new Term(
                "bch:255,99", "Narrow-sense BCH of length n and dimension k; also bch:255,d=47."),
            new Term("qr:223", "Quadratic residue code, for a prime p ≡ ±1 mod 8."),
            new Term(
                "qdc:59",
                "Bordered quadratic double circulant [2p+2, p+1], for a prime p ≡ ±3 mod 8."),
            new Term(
                "dcc:1001111110",
                "Double circulant [I | A]; row i of A is the header rotated right by i."),
            new Term(
                "cyclic:7,x^3+x+1",
                "Cyclic, from a generator polynomial; also in octal (0o13) or hex (0xB)."),
            new Term("hamming:4", "Hamming code of length 2^m − 1."),
            new Term("golay:24", "Golay code of length 23 or 24."),
            new Term("rm:2,6", "Reed–Muller code of order r and length 2^m."),
            new Term("random:128,64,1", "A random code of length n and dimension k, from a seed."),
            new Term(
                "crc:crc-32,2974",
                "A CRC on so many data bits: by name, as crc:0x104C11DB7,2974 with its top and"
                    + " bottom bits, or as koopman:0x82608EDB,2974."),
            new Term(
                "toric:5",
                "Quantum CSS codes: also surface:5, bb:12,6,x^3+y+y^2,y^3+x+x^2, hgp:hamming:3, two"
                    + " matrix files as css:hx.mtx,hz.mtx, or one file that holds hx and hz.")));
  }

  private static Topic about() {
    return new Topic(
        ABOUT,
        List.of("A workbench for the minimum distance of binary linear codes."),
        List.of(
            new Term(
                "Version",
                Objects.requireNonNullElse(
                    Topic.class.getPackage().getImplementationVersion(), "development build")),
            new Term("Kernels", Simd.description()),
            new Term("Cores", String.valueOf(Request.allCores())),
            new Term("Java", Runtime.version().toString()),
            new Term("Data folder", DataFolder.path().toString())));
  }
}
