package org.dmin.format;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The ways to write a matrix down, each with random decoration that must change nothing. */
enum Dialect {
  MATLAB {
    @Override
    String write(String name, List<String> rows, Random random) {
      int cut = 1 + random.nextInt(width(rows) - 1);
      return pick(random, "", "clear; % start\n", "%{\nA = [1 1; 0 1];\n%}\n")
          + switch (random.nextInt(5)) {
            case 0 -> name + " = " + matlab(rows, random);
            case 1 -> name + " = " + matlab(transposed(rows), random) + pick(random, "'", ".'");
            case 2 ->
                "A = %s;\nB = %s;\n%s = [A%sB]"
                    .formatted(
                        matlab(columns(rows, 0, cut), random),
                        matlab(columns(rows, cut, width(rows)), random),
                        name,
                        pick(random, " ", ", "));
            case 3 ->
                "%s = reshape([%s], %d, [])"
                    .formatted(name, cells(String.join("", transposed(rows)), " "), rows.size());
            default ->
                "%1$s = %2$s;\n%1$s(:, 1) = []"
                    .formatted(name, matlab(rows.stream().map(row -> "1" + row).toList(), random));
          }
          + pick(random, "", ";", ";\nr = rank(" + name + ");");
    }
  },
  PYTHON {
    @Override
    String write(String name, List<String> rows, Random random) {
      int cut = 1 + random.nextInt(width(rows) - 1);
      return "import numpy as np\n"
          + name
          + pick(random, " = ", ": np.ndarray = ")
          + switch (random.nextInt(6)) {
            case 0 -> nested(rows, random);
            case 1 -> "np.array(%s, dtype=np.uint8).T".formatted(nested(transposed(rows), random));
            case 2 ->
                "np.hstack([%s, %s])"
                    .formatted(
                        nested(columns(rows, 0, cut), random),
                        nested(columns(rows, cut, width(rows)), random));
            case 3 ->
                "np.array([%s]).reshape(%d, -1)"
                    .formatted(cells(String.join("", rows), ", "), rows.size());
            case 4 ->
                "np.array(%s)[:, 1:]"
                    .formatted(nested(rows.stream().map(row -> "1" + row).toList(), random));
            default -> "[" + join(rows, row -> "0b" + row, ", ") + "]";
          }
          + pick(random, "", "  # checked", "\nprint(len(" + name + "))");
    }
  },
  SAGE {
    @Override
    String write(String name, List<String> rows, Random random) {
      String entries =
          random.nextBoolean()
              ? nested(rows, random)
              : "%d, %d, [%s]"
                  .formatted(rows.size(), width(rows), join(rows, row -> cells(row, ","), ",\n"));
      return pick(random, "", "sage: ") + name + " = matrix(GF(2), " + entries + ")";
    }
  },
  GAP {
    @Override
    String write(String name, List<String> rows, Random random) {
      String matrix =
          random.nextBoolean()
              ? nested(rows, random) + " * Z(2)"
              : "[ "
                  + join(
                      rows,
                      row ->
                          "[ "
                              + join(
                                  List.of(row.split("", 0)),
                                  bit -> bit.equals("1") ? "Z(2)^0" : "0*Z(2)",
                                  ", ")
                              + " ]",
                      ",\n  ")
                  + " ]";
      return "m := %s;;\nC := %sMatCode(m, GF(2));"
          .formatted(matrix, name.equals("G") ? "Generator" : "Check");
    }
  },
  MAGMA {
    @Override
    String write(String name, List<String> rows, Random random) {
      String code =
          random.nextBoolean()
              ? "LinearCode(Matrix(K, %s))".formatted(nested(rows, random))
              : "LinearCode<K, %d |\n%s>"
                  .formatted(width(rows), join(rows, row -> "[" + cells(row, ", ") + "]", ",\n"));
      return "K := GF(2); /* the\nfield */\nC := "
          + (name.equals("G") ? code : "Dual(" + code + ")")
          + ";";
    }
  },
  R {
    @Override
    String write(String name, List<String> rows, Random random) {
      boolean byRows = random.nextBoolean();
      return "%s <- matrix(c(%s), nrow = %d%s)"
          .formatted(
              name,
              join(byRows ? rows : transposed(rows), row -> cells(row, ","), ",\n"),
              rows.size(),
              byRows ? ", byrow = TRUE" : "");
    }
  },
  VERILOG {
    @Override
    String write(String name, List<String> rows, Random random) {
      return IntStream.range(0, rows.size())
          .mapToObj(
              r ->
                  "assign %s[%d] = %d'b%s;%s\n"
                      .formatted(name, r, width(rows), rows.get(r), pick(random, "", " // row")))
          .collect(Collectors.joining());
    }
  },
  SHEET {
    @Override
    String write(String name, List<String> rows, Random random) {
      String comma = pick(random, ",", ";", "\t");
      boolean blanks = random.nextBoolean();
      boolean labels = random.nextBoolean();
      boolean notes = random.nextBoolean();
      String heads =
          (labels ? comma : "")
              + IntStream.range(0, width(rows))
                  .mapToObj(c -> "c" + c)
                  .collect(Collectors.joining(comma))
              + (notes ? comma + "note" : "");
      return name
          + " =\n"
          + (random.nextBoolean() ? heads + "\n" : "")
          + join(
              rows,
              row ->
                  (labels ? pick(random, "check", "\"a, b\"") + comma : "")
                      + cells(row, comma).replace("0", blanks ? "" : "0")
                      + (notes ? comma + pick(random, "", "ok", "see p. 12") : ""),
              pick(random, "\n", "\r\n"));
    }
  },
  MARKDOWN {
    @Override
    String write(String name, List<String> rows, Random random) {
      String one = pick(random, "1", "**1**");
      return "**"
          + name
          + "**\n\n|"
          + " bit |".repeat(width(rows))
          + "\n|"
          + ":-:|".repeat(width(rows))
          + "\n"
          + join(rows, row -> "| " + cells(row, " | ").replace("1", one) + " |", "\n");
    }
  },
  LATEX {
    @Override
    String write(String name, List<String> rows, Random random) {
      String zero = pick(random, "0", "", "\\,0");
      String body =
          join(
              rows,
              row ->
                  join(
                      List.of(row.split("", 0)),
                      bit ->
                          bit.equals("0")
                              ? zero
                              : pick(random, "1", "\\mathbf{1}", "{\\color{red}1}"),
                      " & "),
              pick(random, " \\\\\n", "\\\\[2pt] ", " \\cr ", " \\\\ \\hline\n"));
      return pick(random, "%s", "\\mathbf{%s}", "%s_{m \\times n}").formatted(name)
          + " = "
          + pick(
                  random,
                  "\\begin{bmatrix}\n%s\n\\end{bmatrix}",
                  "\\left(\\begin{array}{cc|*{9}{c}} %s \\end{array}\\right).",
                  "\\pmatrix{%s}")
              .formatted(body);
    }
  },
  TYPED {
    @Override
    String write(String name, List<String> rows, Random random) {
      String blank = pick(random, "", " ");
      int labelled = random.nextInt(rows.size());
      int style = random.nextInt(3);
      String form = pick(random, "%s", "[%s]", "(%s)");
      return IntStream.range(0, rows.size())
              .mapToObj(
                  r ->
                      switch (style) {
                        case 0 ->
                            (r == labelled ? name + " = " : "    ")
                                + form.formatted(cells(rows.get(r), blank));
                        case 1 ->
                            name.toLowerCase(Locale.ROOT)
                                + (r + 1)
                                + " = "
                                + form.formatted(cells(rows.get(r), blank));
                        default -> (r == 0 ? name + " = " : "") + cells(rows.get(r), blank);
                      })
              .collect(Collectors.joining(style == 2 ? ", " : "\n"))
          + pick(random, "", ".");
    }
  };

  /** The text of a matrix that is called G or H. */
  abstract String write(String name, List<String> rows, Random random);

  private static String matlab(List<String> rows, Random random) {
    String comma = pick(random, " ", ", ", ",", "\t");
    return "["
        + join(
            rows, row -> cells(row, comma), pick(random, "; ", ";\n  ", "; ...\n", "; % a row\n"))
        + "]";
  }

  private static String nested(List<String> rows, Random random) {
    String comma = pick(random, ", ", ",");
    return "["
        + join(rows, row -> "[" + cells(row, comma) + "]", pick(random, ", ", ",\n  "))
        + "]";
  }

  private static int width(List<String> rows) {
    return rows.getFirst().length();
  }

  private static List<String> columns(List<String> rows, int from, int to) {
    return rows.stream().map(row -> row.substring(from, to)).toList();
  }

  private static List<String> transposed(List<String> rows) {
    return IntStream.range(0, width(rows))
        .mapToObj(c -> String.join("", columns(rows, c, c + 1)))
        .toList();
  }

  private static String cells(String row, String separator) {
    return String.join(separator, row.split("", 0));
  }

  private static String join(List<String> parts, UnaryOperator<String> each, String separator) {
    return parts.stream().map(each).collect(Collectors.joining(separator));
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
