package org.dmin.run;

import java.util.stream.IntStream;

/** Checks proofs and counts against brute force on so many small CSS codes, by default 10,000. */
final class CssAuditBench {
  private CssAuditBench() {}

  public static void main(String[] args) {
    int codes = args.length > 0 ? Integer.parseInt(args[0]) : 10_000;
    long degenerate = IntStream.range(0, codes).filter(CssMethodsTest::prove).count();
    System.out.println(
        codes + " codes agree with brute force; " + degenerate + " have a degenerate side");
  }
}
