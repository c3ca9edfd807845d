package org.pwv.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.report.Chart;
import org.pwv.steps.framework.report.Ink;
import org.pwv.steps.framework.report.Section;
import org.pwv.steps.framework.report.Verdict;

class PageTest extends InBrowser {
  @Test
  void everyEstimatorAndStatisticDrawsItsChartsWithNothingFromOutside() throws IOException {
    Call cohort =
        Call.into(
                folder,
                "cohort-simulator",
                "--subjects=4",
                "--operators=2",
                "--replicates=2",
                "--diameter-velocity=false")
            .succeeded();
    Path tdi = show("tdi-pwv", cohort.file("wall_velocity.csv")).file("pwv.csv");
    Path visco = show("visco-bh-pwv", cohort.file("pressure_diameter.csv")).file("pwv.csv");
    show("wavelet-transit-time", cohort.file("flow.csv"));
    show(
        "method-agreement",
        cohort.file("truth.csv"),
        tdi,
        visco,
        "--reference=truth",
        "--covariate=age_years");
    show("repeatability", tdi);
  }

  @Test
  void theTissueDopplerAndMrTracersDrawTheirImages() throws IOException {
    Path dicom = folder.resolve("dicom");
    Call.into(
            folder,
            "cohort-simulator",
            "--subjects=1",
            "--format=dicom",
            "--folder=" + dicom,
            "--diameter-velocity=false")
        .succeeded();
    for (String tracer : List.of("wall-velocity-tracer", "flow-curve-tracer")) {
      show(tracer, dicom);
      assertThat(browser.script("return document.querySelectorAll('svg image').length"))
          .isNotEqualTo(0L);
    }
  }

  @Test
  void aChartCanBeEnlargedAndSaved() throws Exception {
    write(Long.MAX_VALUE, List.of(card("a", "5 m/s")));
    int usual = browser.find("#sections .frame").getSize().getWidth();

    browser.find("[data-save=svg]").click();
    assertThat(browser.downloaded("Two-points.svg"))
        .content()
        .contains("http://www.w3.org/2000/svg", "Two points", "Speed (m/s)", "Trace");
    browser.find("[data-save=png]").click();
    BufferedImage png = ImageIO.read(browser.downloaded("Two-points.png").toFile());
    assertThat(png.getWidth()).isGreaterThan(3 * usual);
    assertThat(png.getRGB(0, 0, png.getWidth(), png.getHeight(), null, 0, png.getWidth()))
        .contains(0xff000000 | Ink.BLUE.rgb());

    browser.find(".enlarge").click();
    assertThat(browser.find("dialog .frame").getSize().getWidth()).isGreaterThan(2 * usual);
  }

  @Test
  void theListShowsEveryReplicateAndPrintingEverySubject() throws Exception {
    write(1, List.of(card("a", "5 m/s"), card("a", "6 m/s"), card("b", ""), card("c", "")));
    assertThat(browser.find("[data-subject='a'] small").getText()).isEqualTo("5 m/s, 6 m/s");

    browser.script("window.print = () => (document.title = 'printed')");
    browser.find("#print").click();
    browser.await(() -> browser.script("return document.title").equals("printed"));
    assertThat(browser.script("return document.querySelectorAll('#printed figure').length"))
        .isEqualTo(4L);
  }

  private static Section card(String subject, String headline) {
    double[] ends = {0, 1};
    return new Section(subject, "Card", Status.OK)
        .headline(headline)
        .chart(new Chart("Two points", "Time", "Speed (m/s)").line("Trace", Ink.BLUE, ends, ends));
  }

  @Test
  void markupFromAFileIsShownAsText() throws IOException {
    String markup = "</script><img src=x onerror=\"document.title='ran'\">";
    var chart =
        new Chart(markup, markup, markup)
            .line(markup, Ink.BLUE, new double[] {0, 1}, new double[] {0, 1});
    write(
        Long.MAX_VALUE,
        List.of(
            new Section(markup, markup, Verdict.FAILED, markup)
                .headline(markup)
                .fact(markup, markup)
                .chart(chart)
                .table(List.of(List.of(markup)))));
    assertThat(browser.find("#sections h2").getText()).isEqualTo(markup);
    assertThat(browser.script("return [document.images.length, document.title]"))
        .isEqualTo(List.of(0L, "Title"));
  }

  @Test
  void aLargeCohortListsTheDoubtfulFirstAndLoadsTheRestOnDemand() throws Exception {
    write(
        2000,
        IntStream.range(0, 600)
            .mapToObj(
                i ->
                    new Section(
                        "s" + i, "Card " + i, i == 400 ? Verdict.DOUBTFUL : Verdict.GOOD, ""))
            .toList());
    assertThat(browser.find("#sections h2").getText()).isEqualTo("s400");
    assertThat(folder.resolve("report.html")).content().doesNotContain("Card 599");
    browser.find("#filter").sendKeys("s599");
    browser.find("[data-subject='s599']").click();
    browser.await(() -> browser.find("#sections").getText().contains("Card 599"));
  }

  private void write(long pageBytes, List<Section> sections) throws IOException {
    try (var output = new OutputFolder(folder, List.of());
        var report = new Report(output, pageBytes)) {
      sections.forEach(section -> report.add(0, section.stored()));
      report.write("Title", "");
      output.commit();
    }
    browser.open(folder.resolve("report.html"));
  }

  private Call show(Object... arguments) throws IOException {
    String command = arguments[0].toString();
    Call call = Call.into(folder.resolve(command), arguments).succeeded();
    browser.open(call.file("report.html"));
    // The page opens on the problems, where there are any, and those have no chart.
    browser.find("#subjects button:last-child").click();
    assertThat(browser.find("figure .label").getText()).as(command).isNotBlank();
    assertThat(browser.script("return performance.getEntriesByType('resource').length"))
        .isEqualTo(0L);
    browser.screenshot(command);
    return call;
  }
}
