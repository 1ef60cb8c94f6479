package org.dmin.ui.design;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.dmin.code.BadInputException;
import org.dmin.code.family.Crc;
import org.dmin.design.CrcProfile;
import org.dmin.search.Request;
import org.dmin.search.Times;
import org.dmin.ui.common.Ui;

/** The CRCs that are compared, and their distances as far as they are proven. */
final class CrcModel {
  final StringProperty crcs = new SimpleStringProperty("crc-32, crc-32c");
  final StringProperty longest = new SimpleStringProperty("" + CrcProfile.DEFAULT_LENGTH);
  final StringProperty time = new SimpleStringProperty("");
  final ObjectProperty<List<CrcProfile>> profiles = new SimpleObjectProperty<>(List.of());
  final Pursuit<List<CrcProfile>> pursuit;

  CrcModel(Ui ui) {
    pursuit = new Pursuit<>(ui, profiles::set);
  }

  void add(Crc crc) {
    crcs.set(crcs.get().isBlank() ? crc.shortName() : crcs.get().strip() + ", " + crc.shortName());
  }

  void run() {
    pursuit.attempt(this::start);
  }

  private void start() {
    List<Crc> chosen =
        Stream.of(crcs.get().split("[,;]", -1))
            .filter(text -> !text.isBlank())
            .map(Crc::parse)
            .distinct()
            .toList();
    if (chosen.isEmpty()) {
      throw new BadInputException("name a CRC, such as crc-32 or 0x104C11DB7");
    }
    int bits = BestCodeModel.whole("the number of data bits", longest);
    chosen.forEach(crc -> crc.checkLength(bits));
    Duration each =
        time.get().isBlank() ? CrcProfile.DEFAULT_TIME : Times.parse(time.get().strip());
    pursuit.start(
        (control, news) -> {
          List<CrcProfile> done = new ArrayList<>();
          for (Crc crc : chosen) {
            done.add(
                CrcProfile.of(
                    crc,
                    bits,
                    each,
                    Request.allCores(),
                    control,
                    now -> news.accept(Stream.concat(done.stream(), Stream.of(now)).toList())));
          }
          return List.copyOf(done);
        },
        profiles::set);
  }
}
