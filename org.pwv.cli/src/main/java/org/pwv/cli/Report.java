package org.pwv.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pwv.steps.framework.report.Index;
import org.pwv.steps.framework.report.Page;
import org.pwv.steps.framework.report.Resources;
import org.pwv.steps.framework.report.StoredSection;
import org.pwv.steps.framework.report.Verdict;

/**
 * Writes {@code report.html}. Sections wait on disk. The page holds the subjects that most need a
 * look, up to a size that opens promptly; the others follow in files that it loads on demand.
 */
final class Report implements Closeable {
  private static final long PAGE_BYTES = 24L << 20;
  private static final long PART_BYTES = 2L << 20;
  private static final String PARTS_FOLDER = "report_files";
  private static final String BODY_END = "</body>";

  private record Place(int stage, long offset, int length, Verdict verdict, String headline) {}

  private final OutputFolder folder;
  private final long pageBytes;
  private final RandomAccessFile spool;
  private final Map<String, List<Place>> places = new LinkedHashMap<>();

  Report(OutputFolder folder) throws IOException {
    this(folder, PAGE_BYTES);
  }

  Report(OutputFolder folder, long pageBytes) throws IOException {
    this.folder = folder;
    this.pageBytes = pageBytes;
    spool = new RandomAccessFile(folder.scratch().toFile(), "rw");
  }

  /** Adds a section. Those of later stages, nearer to the result, are shown first. */
  void add(int stage, StoredSection section) {
    byte[] json = inert(section.json()).getBytes(UTF_8);
    try {
      places
          .computeIfAbsent(section.subject(), subject -> new ArrayList<>())
          .add(
              new Place(
                  stage,
                  spool.getFilePointer(),
                  json.length,
                  section.verdict(),
                  section.headline()));
      spool.write(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void write(String title, String provenance) throws IOException {
    var index = new Index(title, provenance);
    places.forEach((subject, all) -> note(subject, all, index));
    List<List<String>> parts = split(index.subjects());
    String shell = Page.shell(Resources.text(Report.class, "report-source.js"));
    int end = shell.lastIndexOf(BODY_END);
    try (var page = new BufferedOutputStream(Files.newOutputStream(folder.stage("report.html")))) {
      page.write(shell.substring(0, end).getBytes(UTF_8));
      page.write(data("index", inert(index.json()).getBytes(UTF_8)));
      page.write(data("parts", inert(partsJson(parts)).getBytes(UTF_8)));
      List<String> inside = parts.get(0);
      for (int i = 0; i < inside.size(); i++) {
        page.write(data("subject-" + i, sections(inside.get(i))));
      }
      page.write(shell.substring(end).getBytes(UTF_8));
    }
    for (int part = 1; part < parts.size(); part++) {
      writePart(part, parts.get(part));
    }
  }

  /** Only the stage that came nearest to a result gives the subject its headlines. */
  private static void note(String subject, List<Place> all, Index index) {
    int last =
        all.stream().filter(p -> !p.headline().isEmpty()).mapToInt(Place::stage).max().orElse(0);
    for (Place place : all) {
      index.add(subject, place.verdict(), place.stage() == last ? place.headline() : "");
    }
  }

  /** The subjects of the page itself, and then those of each further file. */
  private List<List<String>> split(List<String> subjects) {
    var parts = new ArrayList<List<String>>(List.of(new ArrayList<>()));
    long room = pageBytes;
    for (String subject : subjects) {
      if (room <= 0) {
        parts.add(new ArrayList<>());
        room = PART_BYTES;
      }
      parts.get(parts.size() - 1).add(subject);
      room -= placesOf(subject).stream().mapToLong(Place::length).sum();
    }
    return parts;
  }

  private void writePart(int part, List<String> subjects) throws IOException {
    try (OutputStream script =
        Files.newOutputStream(folder.stageFolder(PARTS_FOLDER).resolve(part + ".js"))) {
      script.write(("pwvParts[" + part + "] = [").getBytes(US_ASCII));
      for (String subject : subjects) {
        script.write(sections(subject));
        script.write(',');
      }
      script.write("];".getBytes(US_ASCII));
    }
  }

  /** A subject's sections as a JSON array. */
  private byte[] sections(String subject) throws IOException {
    List<Place> all =
        placesOf(subject).stream().sorted(Comparator.comparing(Place::stage).reversed()).toList();
    byte[] json = new byte[1 + all.stream().mapToInt(place -> place.length() + 1).sum()];
    int at = 0;
    for (Place place : all) {
      json[at] = (byte) (at == 0 ? '[' : ',');
      spool.seek(place.offset());
      spool.readFully(json, at + 1, place.length());
      at += 1 + place.length();
    }
    json[at] = ']';
    return json;
  }

  private List<Place> placesOf(String subject) {
    return places.getOrDefault(subject, List.of());
  }

  private static String partsJson(List<List<String>> parts) {
    var json = new JsonArray();
    for (List<String> subjects : parts) {
      var names = new JsonArray();
      subjects.forEach(names::add);
      json.add(names);
    }
    return json.toString();
  }

  private static byte[] data(String id, byte[] json) {
    byte[] open = ("<script type=\"application/json\" id=\"data-" + id + "\">").getBytes(US_ASCII);
    byte[] close = "</script>\n".getBytes(US_ASCII);
    return ByteBuffer.allocate(open.length + json.length + close.length)
        .put(open)
        .put(json)
        .put(close)
        .array();
  }

  /** JSON that cannot end the script element that holds it. */
  private static String inert(String json) {
    return json.replace("<", "\\u003c");
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }
}
