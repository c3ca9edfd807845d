package org.pwv.steps.nodes.dicom;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Names a study without a Patient ID after the folder that holds all of its series. */
final class StudyFolders {
  private StudyFolders() {}

  static List<Image> rename(List<Image> images) {
    Map<Found, Path> folders = new HashMap<>();
    images.stream()
        .filter(
            image -> image.identity().patientId().isEmpty() && !image.identity().study().isEmpty())
        .collect(Collectors.groupingBy(image -> image.identity().study()))
        .values()
        .forEach(study -> assign(study, folders));
    return images.stream()
        .map(
            image ->
                Optional.ofNullable(folders.get(image.file())).map(image::namedAfter).orElse(image))
        .toList();
  }

  /**
   * Some anonymisers give everyone the same study. Then series recur from folder to folder, and
   * each branch is looked at alone, so that two people never become one.
   */
  private static void assign(List<Image> images, Map<Found, Path> folders) {
    Path common = images.get(0).file().folder();
    for (Image image : images) {
      while (common != null && !image.file().folder().startsWith(common)) {
        common = common.getParent();
      }
    }
    if (common == null) {
      return;
    }
    Path top = common;
    long series = images.stream().map(image -> image.identity().series()).distinct().count();
    if (series
        == images.stream()
            .map(image -> List.of(image.identity().series(), image.file().folder()))
            .distinct()
            .count()) {
      images.forEach(image -> folders.put(image.file(), top));
      return;
    }
    images.stream()
        .filter(image -> !image.file().folder().equals(top))
        .collect(Collectors.groupingBy(image -> image.file().path().getName(top.getNameCount())))
        .values()
        .forEach(branch -> assign(branch, folders));
  }
}
