package org.dmin.format.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmin.code.BadInputException;
import org.dmin.gf2.Cancellation;

/** Text as editors and spreadsheets save it, seen as clean, numbered lines. */
public final class Text {
  private static final int SNIFFED_BYTES = 4096;
  private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\x00\\x1A]");

  private final String content;

  public Text(String content) {
    this.content = content;
  }

  /** Decodes UTF-8, UTF-16 or UTF-32, marked or not. Other bytes can only matter in comments. */
  public static Text decode(byte[] bytes) {
    Charset charset = wideCharset(bytes);
    String content = new String(bytes, charset);
    if (charset.equals(UTF_8) && content.indexOf('\uFFFD') >= 0) {
      content = new String(bytes, Charset.forName("windows-1252"));
    }
    String start =
        content
            .substring(0, Math.min(content.length(), SNIFFED_BYTES))
            .replaceFirst("\\x00++$", "");
    if (start.chars().filter(c -> c < '\t' || (c > '\r' && c < 0x1A)).count() * 50
        > start.length()) {
      throw new BadInputException("this is neither text nor a .npy, .npz or MATLAB file");
    }
    return new Text(content);
  }

  /** Digits in a wide encoding are mostly zero bytes, whose places show the byte order. */
  private static Charset wideCharset(byte[] bytes) {
    int sniffed = Math.min(bytes.length, SNIFFED_BYTES);
    int[] zeros = new int[4];
    for (int i = 0; i < sniffed; i++) {
      zeros[i % 4] += bytes[i] == 0 ? 1 : 0;
    }
    int even = zeros[0] + zeros[2];
    int odd = zeros[1] + zeros[3];
    if (Math.min(zeros[1], zeros[2]) * 8 > sniffed && Math.min(zeros[0], zeros[3]) * 8 < sniffed) {
      return zeros[0] < zeros[3] ? StandardCharsets.UTF_32LE : StandardCharsets.UTF_32BE;
    }
    int mark = sniffed < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    if (mark == 0xFFFE || (odd - even) * 4 > sniffed) {
      return StandardCharsets.UTF_16LE;
    }
    return mark == 0xFEFF || (even - odd) * 4 > sniffed ? StandardCharsets.UTF_16BE : UTF_8;
  }

  public String content() {
    return content;
  }

  /** Every line, blank ones too. Heeds interrupts. */
  public Stream<Line> lines() {
    AtomicInteger number = new AtomicInteger();
    return content
        .lines()
        .map(
            raw -> {
              Cancellation.check();
              return Line.of(number.incrementAndGet(), clean(raw));
            });
  }

  /** The first lines that are not blank: enough to recognise a format by. */
  public List<Line> opening() {
    return lines().filter(line -> !line.isBlank()).limit(20).toList();
  }

  /** Replaces typographic blanks, dashes, quotes and digits by plain ones. */
  public static String clean(String raw) {
    int i = 0;
    while (i < raw.length()
        && (raw.charAt(i) == '\t' || (raw.charAt(i) >= ' ' && raw.charAt(i) <= '~'))) {
      i++;
    }
    if (i == raw.length()) {
      return raw;
    }
    return INVISIBLE
        .matcher(
            Normalizer.normalize(
                raw.replaceAll("[ᵀᵗ⊤⊺]", "^T").replace("^^T", "^T"), Normalizer.Form.NFKC))
        .replaceAll("")
        .replaceAll("[\\p{Pd}−]", "-")
        .replaceAll("[‘’′]", "'")
        .replaceAll("[⋮⋯⋱]", "...")
        .replaceAll("[\\p{Pi}\\p{Pf}]", "\"")
        .replaceAll("[⋅·]", ".")
        .replaceAll("[\\p{Z}\\v⎡-⎦⎛-⎠┌┐└┘]", " ")
        .replaceAll("[│┃║┊¦∣]", "|")
        .replaceAll("[\\u2500-\\u257F]", "--");
  }
}
