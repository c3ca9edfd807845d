package org.pwv.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pwv.validation.page.ValidationPage;

/**
 * Takes the folder of the docs, the folder that keeps the parts, and the parts to measure: all if
 * none is named, and none for "page". The docs are rewritten once every part has a result.
 */
public final class Validate {
  private static final String PAGE_ONLY = "page";

  private Validate() {}

  public static void main(String[] arguments) throws IOException {
    Path docs = Path.of(arguments[0]);
    var store = new PartStore(Path.of(arguments[1]));
    List<String> names = List.of(arguments).subList(2, arguments.length);
    for (String name : names) {
      if (!name.equals(PAGE_ONLY) && Part.named(name).isEmpty()) {
        System.err.printf(
            "There is no part \"%s\". Name any of %s; or %s to measure nothing.%n",
            name, labels(List.of(Part.values())), PAGE_ONLY);
        System.exit(2);
      }
    }
    Optional<Path> reference = reference();
    for (Part part : Part.values()) {
      if (names.isEmpty() || names.contains(part.label())) {
        System.err.println("Measuring " + part.label() + " ...");
        store.write(part, part.measure(reference));
      }
    }
    var page = new ValidationPage(store.read());
    if (store.missing().isEmpty()) {
      System.err.println("Wrote " + page.write(docs));
    } else {
      System.out.println(page.tables());
      System.err.println(
          "The page is not rewritten before these have run: " + labels(store.missing()));
    }
  }

  private static Optional<Path> reference() {
    Optional<Path> folder =
        Optional.ofNullable(System.getenv("PWV_REFERENCE_DATA"))
            .filter(name -> !name.isBlank())
            .map(Path::of)
            .filter(Files::isDirectory);
    if (folder.isEmpty()) {
      System.err.println(
          "PWV_REFERENCE_DATA names no folder: parts run now lose their reference rows.");
    }
    return folder;
  }

  private static String labels(List<Part> parts) {
    return parts.stream().map(Part::label).collect(Collectors.joining(" "));
  }
}
