package org.pwv.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Tests that share one browser, are skipped without it, and fail on any error in a page. */
abstract class InBrowser {
  @TempDir static Path downloads;
  @TempDir Path folder;
  static Browser browser;

  @BeforeEach
  void startBrowser() {
    if (browser == null) {
      browser = new Browser(downloads);
    }
  }

  @AfterEach
  void noPageLoggedAnError() {
    if (browser != null) {
      assertThat(browser.errors()).isEmpty();
    }
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.close();
      browser = null;
    }
  }
}
