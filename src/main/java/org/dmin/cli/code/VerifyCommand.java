package org.dmin.cli.code;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmin.cli.common.CodeOptions;
import org.dmin.cli.common.Console;
import org.dmin.code.BadInputException;
import org.dmin.code.CssCode;
import org.dmin.code.LinearCode;
import org.dmin.code.Pauli;
import org.dmin.gf2.BitVector;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description =
        "Say whether a word is a codeword (of a CSS code: a logical operator), and its weight."
            + " Exits with 0 if it is, 1 if not.")
public final class VerifyCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(index = "0", paramLabel = "CODE", description = "A spec or a matrix file.")
  private String source = "";

  @Parameters(
      index = "1",
      paramLabel = "BITS",
      description = "n characters 0 or 1, coordinate 0 first.")
  private String text = "";

  @Option(
      names = "--positions",
      description = "BITS lists the positions of the ones, from 0, as the CSV does.")
  private boolean positions;

  @Mixin private CodeOptions codeOptions = new CodeOptions();

  public VerifyCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    LinearCode code = codeOptions.open(source, console);
    BitVector word = positions ? fromPositions(code.n()) : fromBits(code.n());
    if (code.css().isPresent()) {
      console
          .out()
          .println(asOperator(code.css().get(), word) + "; its weight is " + word.weight());
      return code.counts(word) ? 0 : 1;
    }
    boolean member = code.contains(word);
    console
        .out()
        .println(
            !member
                ? "not a codeword of " + code.name() + "; its weight is " + word.weight()
                : "a codeword of "
                    + code.name()
                    + ", of weight "
                    + word.weight()
                    + (word.weight() == 0 ? "; the zero word bounds nothing" : ""));
    return member ? 0 : 1;
  }

  private static String asOperator(CssCode code, BitVector word) {
    return Stream.of(Pauli.values())
        .map(
            type ->
                "as "
                    + type
                    + ", "
                    + (code.side(type).counts(word)
                        ? "a logical operator"
                        : code.side(type).contains(word)
                            ? "a stabiliser"
                            : "it does not commute with the " + type.other() + " checks"))
        .collect(Collectors.joining("; "));
  }

  private BitVector fromBits(int n) {
    BitVector word;
    try {
      word = BitVector.parse(text.replaceAll("[\\s,]", ""));
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "in the word, " + e.getMessage() + "; for a list of positions add --positions", e);
    }
    if (word.length() != n) {
      throw new BadInputException(
          "the word has " + word.length() + " bits, but the code has length " + n);
    }
    return word;
  }

  private BitVector fromPositions(int n) {
    Set<Integer> ones = new HashSet<>();
    for (String token : text.strip().split("[\\s,]+", -1)) {
      if (!token.matches("\\d{1,9}") || Integer.parseInt(token) >= n) {
        throw new BadInputException("'" + token + "' is no position from 0 to " + (n - 1));
      }
      if (!ones.add(Integer.parseInt(token))) {
        throw new BadInputException("position " + token + " is listed twice");
      }
    }
    return BitVector.ofPositions(n, ones.stream().mapToInt(Integer::intValue).toArray());
  }
}
