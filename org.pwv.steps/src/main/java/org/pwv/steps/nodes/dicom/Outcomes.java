package org.pwv.steps.nodes.dicom;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.pwv.core.recording.Mode;
import org.pwv.core.status.Status;

/** Learns from the workers which subjects and folders would be left without a row. */
final class Outcomes {
  /** A recording that stands in the table with its reason, and without pixels. */
  record Refused(Batch batch, String name, Mode mode, Status reason) {}

  private record Holding(String subject, Mode mode) {}

  private final Set<Holding> loaded = ConcurrentHashMap.newKeySet();
  private final Map<Found, Status> reasons = new ConcurrentHashMap<>();

  void noteLoaded(Batch batch, List<Loaded> all) {
    all.forEach(recording -> loaded.add(new Holding(batch.subject(), recording.mode())));
  }

  void noteFailed(Batch batch, Status reason) {
    reasons.put(batch.first().file(), reason);
  }

  /** Once all are done: those that no other recording makes up for, in the batches' order. */
  List<Refused> irreplaceable(List<Batch> batches) {
    var refused = new ArrayList<Refused>();
    for (Batch batch : batches) {
      Status reason = reasons.get(batch.first().file());
      List<Mode> modes = batch.statedModes();
      for (int i = 0; i < modes.size(); i++) {
        if (reason != null && !loaded.contains(new Holding(batch.subject(), modes.get(i)))) {
          refused.add(new Refused(batch, batch.nameOf(i, modes.size()), modes.get(i), reason));
        }
      }
    }
    return refused;
  }

  /** Once all are done: whether a file in the folder belongs to a subject that has a row. */
  boolean isRepresented(Path folder, List<Image> images, List<Batch> batches) {
    Set<String> subjects =
        batches.stream()
            .filter(
                batch ->
                    !reasons.containsKey(batch.first().file()) || !batch.statedModes().isEmpty())
            .map(batch -> batch.first().subject())
            .collect(Collectors.toSet());
    return images.stream()
        .anyMatch(
            image -> image.file().path().startsWith(folder) && subjects.contains(image.subject()));
  }
}
