package org.pwv.steps.nodes.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pwv.core.Outside;
import org.pwv.steps.Sheet;
import org.pwv.steps.Trial;
import org.pwv.steps.nodes.dicom.DicomReader;
import org.pwv.steps.nodes.transit.WaveletTransitTime;

/** The answers are those that the reference data state for their invented MR studies. */
class MakersFilesTest {
  @ParameterizedTest
  @CsvSource({"blank-id, blank-id, 0", "philips-enhanced-three, P1, 0", "xa-enhanced-three, P1, 1"})
  void aStudyGivesItsLumensAndItsSpeed(String study, String subject, int unusedFiles) {
    Trial reader = read(study);
    assertThat(reader.output("recordings").text("subject")).isEqualTo(subject);
    assertThat(reader.output("problems").texts("status_codes"))
        .hasSize(unusedFiles)
        .allMatch("mr-image-not-needed"::equals);
    Trial tracer = Trial.of(new FlowCurveTracer()).run(reader.output("recordings"));
    assertThat(tracer.output("lumens").numbers("diameter_mm"))
        .containsExactly(new double[] {30, 22}, within(1.0));
    Sheet pwv =
        Trial.of(new WaveletTransitTime())
            .set("path-length-mm", 120)
            .run(tracer.output("flow"))
            .output("pwv");
    assertThat(pwv.where("method", "robust").number("pwv_m_per_s"))
        .isCloseTo(6, withinPercentage(3));
  }

  @ParameterizedTest
  @CsvSource({"philips-in-plane, 90", "ge-in-plane, 60"})
  void anEncodingInThePlaneIsRefusedAndKeepsItsRow(String study, int files) {
    Trial reader = read(study);
    assertThat(reader.output("problems").rows()).hasSize(files);
    Sheet flow = Trial.of(new FlowCurveTracer()).run(reader.output("recordings")).output("flow");
    assertThat(flow.text("status_codes")).isEqualTo("encoded-in-plane");
  }

  private static Trial read(String study) {
    return Trial.of(new DicomReader())
        .set("sources", Outside.reference("faults/mr/" + study))
        .run();
  }
}
