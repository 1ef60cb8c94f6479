package org.dmin.run;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dmin.design.Candidate;
import org.dmin.design.CrcProfile;
import org.dmin.design.Standing;
import org.dmin.search.Result;

/** A design's candidates and a CRC's steps as rows, under the names that JSON and CSV use. */
public final class DesignTables {
  private DesignTables() {}

  public static List<Map<String, Object>> rows(Standing standing) {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (Candidate candidate : standing.candidates()) {
      Map<String, Object> row = new LinkedHashMap<>();
      row.put("rank", rows.size() + 1);
      row.put("code", candidate.spec());
      row.put("n", candidate.code().n());
      row.put("k", candidate.code().k());
      row.put("family", candidate.family().text());
      row.put("lower", candidate.lower().value());
      row.put("lowerReason", candidate.lower().reason());
      row.put("upper", candidate.upper());
      row.put("exact", candidate.exact());
      row.put("optimal", standing.bounds().isOptimal(candidate.lower().value()));
      row.put(
          Result.COUNT,
          candidate.lightestWords().isPresent() ? candidate.lightestWords().getAsLong() : "");
      row.put("codeword", candidate.word().positionsText());
      rows.add(row);
    }
    return rows;
  }

  public static List<Map<String, Object>> rows(List<CrcProfile> profiles) {
    return profiles.stream().flatMap(profile -> rows(profile).stream()).toList();
  }

  private static List<Map<String, Object>> rows(CrcProfile profile) {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (CrcProfile.Stretch step : profile.steps()) {
      Map<String, Object> row = new LinkedHashMap<>();
      row.put("crc", profile.crc().name());
      row.put("from", step.from());
      row.put("to", step.to());
      row.put("lower", step.lower().value());
      row.put("lowerReason", step.lower().reason());
      row.put("upper", step.upper());
      row.put("exact", step.exact());
      row.put("word", step.word().toString());
      rows.add(row);
    }
    return rows;
  }

  /** A header and the rows, which all have the same names. */
  public static void writeCsv(Writer out, List<Map<String, Object>> rows) throws IOException {
    if (!rows.isEmpty()) {
      Csv.writeRow(out, List.copyOf(rows.getFirst().keySet()));
    }
    for (Map<String, Object> row : rows) {
      Csv.writeRow(
          out,
          row.values().stream().map(v -> v instanceof String text ? Csv.ascii(text) : v).toList());
    }
  }
}
