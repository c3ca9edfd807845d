package org.pwv.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A Markdown page whose blocks between {@code <!-- NAME -->} and {@code <!-- end -->} are ours. */
record FigurePage(Path file) {
  String block(String name) throws IOException {
    return find(Files.readString(file), name).group(1).strip();
  }

  void rewrite(Map<String, String> blocks) throws IOException {
    String text = Files.readString(file);
    for (Map.Entry<String, String> block : blocks.entrySet()) {
      Matcher old = find(text, block.getKey());
      text =
          text.substring(0, old.start(1))
              + "\n\n"
              + block.getValue()
              + "\n\n"
              + text.substring(old.end(1));
    }
    Files.writeString(file, text);
  }

  private Matcher find(String text, String name) {
    Matcher block = Pattern.compile("(?s)<!-- " + name + " -->(.*?)<!-- end -->").matcher(text);
    if (!block.find()) {
      throw new IllegalStateException(file + " has no block " + name);
    }
    return block;
  }
}
