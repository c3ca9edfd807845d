package org.pwv.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.pwv.core.Outside;

/** Headless Chromium on a report, worked with the mouse. */
final class Browser implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private final ChromeDriver driver;
  private final Path downloads;

  Browser(Path downloads) {
    this.downloads = downloads;
    var options =
        new ChromeOptions()
            .setBinary(Outside.tool("chromium"))
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--window-size=1400,1100")
            .setExperimentalOption(
                "prefs", Map.of("download.default_directory", downloads.toString()));
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    var service =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(new File(Outside.tool("chromedriver")))
            .build();
    driver = new ChromeDriver(service, options);
    driver.manage().timeouts().implicitlyWait(PATIENCE);
  }

  void open(Path report) {
    driver.get(report.toUri().toString());
    find("#sections h2");
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  Object script(String source, Object... arguments) {
    return driver.executeScript(source, arguments);
  }

  /** The first chart of a recording that offers a tool, with that tool chosen. */
  Figure choose(String recording, String tool) {
    WebElement button =
        find(".tools[data-recording='" + recording + "'] [data-tool='" + tool + "']");
    script("arguments[0].closest('figure').scrollIntoView({block: 'center'})", button);
    if (!"true".equals(button.getAttribute("aria-pressed"))) {
      button.click();
    }
    return new Figure(button.findElement(By.xpath("ancestor::figure")));
  }

  /** A chart, whose places are found as a reader finds them: from the labels of its axes. */
  final class Figure {
    private static final String PLACE =
        """
        const [figure, x, y] = arguments;
        const [yAxis, drawing] = figure.querySelectorAll(".plot > svg, .scroller > svg");
        const place = (labels, attribute, value) => {
          const [a, b] = [labels[0], labels.at(-1)].map((t) => [+t.textContent, +t.getAttribute(attribute)]);
          return a[1] + ((value - a[0]) / (b[0] - a[0])) * (b[1] - a[1]);
        };
        const labels = (axis) => [...axis.querySelectorAll("text:not(.label):not(.beat)")];
        const offset = place(labels(drawing), "x", x);
        drawing.parentElement.scrollLeft = offset > drawing.parentElement.clientWidth - 20 ? offset - 100 : 0;
        const frame = drawing.querySelector(".frame").getBoundingClientRect();
        const baseline = yAxis.getBoundingClientRect().top + place(labels(yAxis), "y", y);
        return [Math.round(frame.left + offset), Math.round(baseline - 4)];
        """;

    private final WebElement element;

    Figure(WebElement element) {
      this.element = element;
    }

    Figure click(double x, double y) {
      moveTo(x, y).click().perform();
      return this;
    }

    void drag(double fromX, double fromY, double toX, double toY) {
      moveTo(fromX, fromY).clickAndHold().perform();
      moveTo(toX, toY).release().perform();
    }

    void answer(double value) {
      element.findElement(By.cssSelector("form input")).sendKeys(value + "\n");
    }

    private Actions moveTo(double x, double y) {
      List<?> place = (List<?>) script(PLACE, element, x, y);
      return new Actions(driver, Duration.ZERO)
          .moveToLocation(((Number) place.get(0)).intValue(), ((Number) place.get(1)).intValue());
    }
  }

  /** Downloads the corrections table, and moves it to the given place. */
  Path export(Path target) throws IOException, InterruptedException {
    find("#corrections-download").click();
    return Files.move(downloaded("corrections.csv"), target);
  }

  /** Waits for a download. */
  Path downloaded(String name) throws InterruptedException {
    Path file = downloads.resolve(name);
    await(() -> file.toFile().length() > 0);
    return file;
  }

  void await(BooleanSupplier condition) throws InterruptedException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean() && System.nanoTime() < deadline) {
      Thread.sleep(50);
    }
    assertThat(condition.getAsBoolean()).isTrue();
  }

  /** Saves a picture in the folder that {@code -Dpwv.screenshots} names, if it names one. */
  void screenshot(String name) throws IOException {
    String folder = System.getProperty("pwv.screenshots");
    if (folder != null) {
      Files.write(Path.of(folder, name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
    }
  }

  /** The errors that pages have logged since the last call. */
  List<String> errors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .filter(entry -> entry.getLevel().equals(Level.SEVERE))
        .map(LogEntry::getMessage)
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
