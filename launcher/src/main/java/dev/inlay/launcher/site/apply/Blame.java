package dev.inlay.launcher.site.apply;

import dev.inlay.contracts.problem.Fault;
import dev.inlay.launcher.site.Reply;
import dev.inlay.launcher.site.files.Document;
import java.util.List;

/** Turns a refusal of the API into lines that name the file and the line at fault. */
final class Blame {
  private Blame() {}

  static List<String> of(Document source, Reply refusal) {
    List<Fault> faults = refusal.faults();
    return faults.isEmpty()
        ? List.of(refusal.describe(source.place()))
        : faults.stream()
            .map(fault -> source.placeOf(fault.field()) + ": " + fault.describe())
            .toList();
  }

  /** For a file that is sent whole. The API gives the line as the field. */
  static List<String> of(String place, Reply refusal) {
    return List.of(refusal.describe(place));
  }
}
