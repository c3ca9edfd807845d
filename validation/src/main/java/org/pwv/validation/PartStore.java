package org.pwv.validation;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.pwv.validation.score.Measurements;

/** A folder with the latest measurements of each part, as JSON. */
record PartStore(Path folder) {
  private static final Gson JSON = new GsonBuilder().serializeSpecialFloatingPointValues().create();

  void write(Part part, Measurements measurements) throws IOException {
    Files.createDirectories(folder);
    Files.writeString(file(part), JSON.toJson(measurements));
  }

  List<Part> missing() {
    return Arrays.stream(Part.values()).filter(part -> !Files.exists(file(part))).toList();
  }

  /** The measurements of every part that is here. */
  Measurements read() throws IOException {
    var all = Measurements.empty();
    for (Part part : Part.values()) {
      if (Files.exists(file(part))) {
        all.addAll(JSON.fromJson(Files.readString(file(part)), Measurements.class));
      }
    }
    return all;
  }

  private Path file(Part part) {
    return folder.resolve(part.label() + ".json");
  }
}
