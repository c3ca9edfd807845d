package org.pwv.core.io.dicom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pwv.core.io.dicom.Wire.ITEM;
import static org.pwv.core.io.dicom.Wire.ITEM_END;
import static org.pwv.core.io.dicom.Wire.SEQUENCE_END;
import static org.pwv.core.io.dicom.Wire.UNDEFINED;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pwv.core.io.Limits;
import org.pwv.core.io.dicom.header.DataSet;
import org.pwv.core.io.dicom.header.Tag;

/** The bytes, and what they mean, are those of PS3.5 sections 6 and 7. */
class HeaderTest {
  private static final int REGIONS = 0x0018_6011;
  private static final int FORMAT = 0x0018_6012;

  @TempDir Path folder;

  @Test
  void aFileNeedsNoPreambleInAnyEncoding() throws Exception {
    List<Wire> files =
        List.of(
            new Wire().text(0x0008_0060, "CS", "US"),
            new Wire().bare(0x0008_0060, 2).raw(Wire.bytes('U', 'S')),
            new Wire().raw(Wire.bytes(0, 8, 0, 0x60, 'C', 'S', 0, 2, 'U', 'S')),
            new Wire()
                .text(0x0002_0010, "UI", "1.2.840.10008.1.2.1")
                .text(0x0008_0060, "CS", "US"));
    for (Wire file : files) {
      assertThat(file.header(folder).text(Tag.MODALITY)).isEqualTo("US");
    }
  }

  @Test
  void theBytesOverruleAMislabelledEncoding() throws Exception {
    Wire explicitCalledImplicit = Wire.file("").text(0x0008_0060, "CS", "US");
    assertThat(explicitCalledImplicit.header(folder).text(Tag.MODALITY)).isEqualTo("US");
  }

  @ParameterizedTest
  @CsvSource({"false, true", "true, false"})
  void aMissingDelimiterLosesNothing(boolean endsItems, boolean endsSequence) throws Exception {
    Wire file = Wire.file(".1").head(REGIONS, "SQ", UNDEFINED);
    for (int format : new int[] {1, 3}) {
      file.bare(ITEM, UNDEFINED).us(FORMAT, format);
      if (endsItems) {
        file.bare(ITEM_END, 0);
      }
    }
    if (endsSequence) {
      file.bare(SEQUENCE_END, 0);
    }
    DataSet header = file.text(0x0020_0013, "IS", "7").header(folder);
    assertThat(Region.allOf(header)).extracting(Region::spatialFormat).containsExactly(1, 3);
    assertThat(header.number(Tag.INSTANCE_NUMBER)).isEqualTo(7);
  }

  @Test
  void aSequenceOfUnknownVrIsImplicitInside() throws Exception {
    Wire file = Wire.file(".1").head(REGIONS, "UN", 18).bare(ITEM, 10).bare(FORMAT, 2);
    assertThat(Region.allOf(file.raw(Wire.words(2)).header(folder)).get(0).spatialFormat())
        .isEqualTo(2);
  }

  @Test
  void aBrokenPrivateSequenceIsSteppedOver() throws Exception {
    Wire file = Wire.file(".1").head(0x0009_1001, "SQ", 8).bare(ITEM, 4000);
    assertThat(file.text(0x0010_0020, "LO", "id").header(folder).text(Tag.PATIENT_ID))
        .isEqualTo("id");
  }

  /** The last two are examples in PS3.5 annexes H and I. */
  @ParameterizedTest
  @CsvSource({
    "ISO_IR 100, 4dfc6c6c, Müll",
    "ISO_IR 144, bbeedae1, Люкс",
    "ISO_IR 192, 4dc3bc6c, Mül",
    "'', 4dc3bc6c, Mül",
    "'', 4dfc6c6c, Müll",
    "ISO 2022 IR 144\\ISO 2022 IR 87, 1b24423b331b2842bbee, 山Лю",
    "GB18030, cdf5d0a1, 王小",
    "\\ISO 2022 IR 87, 1b24423b3345441b2842, 山田",
    "\\ISO 2022 IR 149, 1b242943c8ab, 홍"
  })
  void textIsReadInItsCharacterSet(String set, String hex, String text) throws Exception {
    Wire file = Wire.file(".1").text(0x0008_0005, "CS", set);
    file.value(0x0010_0020, "LO", HexFormat.of().parseHex(hex));
    assertThat(file.header(folder).text(Tag.PATIENT_ID)).isEqualTo(text);
  }

  @Test
  void aBackslashByteWithinACharacterDoesNotSplitTheValue() throws Exception {
    byte[] endsInBackslash = "乗".getBytes(Charset.forName("GB18030"));
    assertThat(endsInBackslash[1]).isEqualTo((byte) '\\');
    Wire file = Wire.file(".1").text(0x0008_0005, "CS", "GB18030");
    assertThat(file.value(0x0010_0020, "LO", endsInBackslash).header(folder).texts(Tag.PATIENT_ID))
        .containsExactly("乗");
  }

  @Test
  void frameTimesComeFromTheVectorTheFrameTimeOrTheCineRate() throws Exception {
    assertThat(times(Wire.file(".1").text(0x0018_1065, "DS", "0\\250\\500")))
        .containsExactly(0, 0.25, 0.75);
    assertThat(times(Wire.file(".1").text(0x0018_1063, "DS", "250"))).containsExactly(0, 0.25, 0.5);
    assertThat(times(Wire.file(".1").text(0x0018_0040, "IS", "4"))).containsExactly(0, 0.25, 0.5);
    assertThat(times(Wire.file(".1").text(0x0018_1063, "DS", "0"))).isEmpty();
  }

  @Test
  void falseLengthsAndEndlessNestingAreRefused() {
    Wire nested = Wire.file(".1");
    for (int depth = 0; depth < 10_000; depth++) {
      nested.head(REGIONS, "SQ", UNDEFINED).bare(ITEM, UNDEFINED);
    }
    assertThatThrownBy(() -> nested.header(folder)).hasMessageContaining("32 levels");
    assertThatThrownBy(() -> Wire.file(".1").head(0x0028_1201, "OW", 2_000_000_000).header(folder))
        .hasMessageContaining("false length");
  }

  @Test
  void aHeaderOfEndlessItemsIsRefused() {
    Wire file = Wire.file(".1").head(REGIONS, "SQ", UNDEFINED);
    for (int item = 0; item <= Limits.ELEMENTS.most(); item++) {
      file.bare(ITEM, 0);
    }
    assertThatThrownBy(() -> file.header(folder)).hasMessageContaining("400,000 attributes");
  }

  private double[] times(Wire file) throws Exception {
    return FrameTimes.secondsOf(file.header(folder), 3).orElse(new double[0]);
  }
}
