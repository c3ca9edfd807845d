package org.pwv.steps.framework.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** What a page loads first: its title, and each subject with its worst verdict and headlines. */
public final class Index {
  private static final int HEADLINES_SHOWN = 8;

  private record Entry(Verdict verdict, List<String> headlines) {
    String headline() {
      int shown = Math.min(HEADLINES_SHOWN, headlines.size());
      return String.join(", ", headlines.subList(0, shown))
          + (shown < headlines.size() ? " and " + (headlines.size() - shown) + " more" : "");
    }
  }

  private final String title;
  private final String provenance;
  private final Map<String, Entry> entries = new LinkedHashMap<>();

  /** The provenance names the version and the settings, for the foot of the page. */
  public Index(String title, String provenance) {
    this.title = title;
    this.provenance = provenance;
  }

  /** Notes one section. A subject keeps every headline, so each of its replicates shows. */
  public void add(String subject, Verdict verdict, String headline) {
    Entry old = entries.getOrDefault(subject, new Entry(verdict, new ArrayList<>()));
    if (!headline.isEmpty() && !(subject.isEmpty() && old.headlines().contains(headline))) {
      old.headlines().add(headline);
    }
    Verdict worst = old.verdict().compareTo(verdict) < 0 ? old.verdict() : verdict;
    entries.put(subject, new Entry(worst, old.headlines()));
  }

  /** The subjects as the page lists them: the cohort's own sections, then the worst first. */
  public List<String> subjects() {
    return entries.entrySet().stream()
        .sorted(
            Comparator.comparing((Map.Entry<String, Entry> e) -> !e.getKey().isEmpty())
                .thenComparing(e -> e.getValue().verdict()))
        .map(Map.Entry::getKey)
        .toList();
  }

  public String json() {
    var subjects = new JsonArray();
    for (String subject : subjects()) {
      Entry entry = Objects.requireNonNull(entries.get(subject));
      var row = new JsonObject();
      row.addProperty("subject", subject);
      row.addProperty("verdict", entry.verdict().name().toLowerCase(Locale.ROOT));
      row.addProperty("headline", entry.headline());
      subjects.add(row);
    }
    var json = new JsonObject();
    json.addProperty("title", title);
    json.addProperty("provenance", provenance);
    json.add("subjects", subjects);
    return json.toString();
  }
}
