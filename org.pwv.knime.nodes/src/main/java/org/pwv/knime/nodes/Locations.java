package org.pwv.knime.nodes;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import org.knime.core.util.pathresolve.ResolverUtil;
import org.pwv.steps.framework.settings.SetupException;

/** Finds the file that a setting names. KNIME knows the workflow only on the node's own thread. */
final class Locations {
  private static final String WORKFLOW = "knime://knime.workflow/";

  private Locations() {}

  /** A relative path starts at the workflow's folder, so that it travels with the workflow. */
  static Path resolve(String location) {
    try {
      if (location.startsWith("knime:")) {
        return inKnime(location);
      }
      Path path = location.startsWith("file:") ? Path.of(uri(location)) : Path.of(location);
      return path.isAbsolute() ? path : inKnime(WORKFLOW).resolve(path).normalize();
    } catch (IOException | IllegalArgumentException e) {
      throw new SetupException("\"" + location + "\" is not a usable path: " + e.getMessage());
    }
  }

  private static Path inKnime(String address) throws IOException {
    File file = ResolverUtil.resolveURItoLocalFile(uri(address));
    if (file == null) {
      throw new IOException("it is not on this machine. Copy it here with Transfer Files first.");
    }
    return file.toPath();
  }

  private static URI uri(String address) {
    return URI.create(address.replace(" ", "%20"));
  }
}
