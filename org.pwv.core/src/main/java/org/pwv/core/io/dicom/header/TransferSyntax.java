package org.pwv.core.io.dicom.header;

import java.nio.ByteOrder;
import java.util.Set;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.Faults;
import org.pwv.core.io.FileCode;

/** How a file is encoded (PS3.5 section 10). */
public record TransferSyntax(String uid) {
  private static final String ROOT = "1.2.840.10008.1.2";
  private static final String COMPRESSED = ROOT + ".4.";

  private static final String VIDEO_COMMAND =
      "gdcmraw -i IN.dcm -o clip && ffmpeg -i clip -vsync 0 -f rawvideo -pix_fmt rgb24 clip.raw"
          + " && (dcmdump +L IN.dcm | sed -e '/^(7fe0,0010)/,$d' -e s/YBR_PARTIAL_420/RGB/"
          + " && echo '(7fe0,0010) OB =clip.raw') > clip.txt"
          + " && dump2dcm +te +l 1000000 clip.txt OUT.dcm";

  public static TransferSyntax of(DataSet meta) {
    return new TransferSyntax(meta.text(new Tag(0x0002_0010, "UI")));
  }

  public ByteOrder order() {
    return uid.equals(ROOT + ".2") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
  }

  public boolean isDeflated() {
    return uid.equals(ROOT + ".1.99");
  }

  public boolean isRunLength() {
    return uid.equals(ROOT + ".5");
  }

  /** Refuses encapsulated pixels that are neither run-length coded nor JPEG. */
  public void checkDecodable() throws UnmeasurableException {
    int process =
        uid.matches("\\Q" + COMPRESSED + "\\E\\d{2,3}(\\.1)?")
            ? (int) Double.parseDouble(uid.substring(COMPRESSED.length()))
            : 0;
    if (isRunLength() || uid.isEmpty() || (process >= 50 && process <= 70)) {
      return;
    }
    if (process >= 100 && process <= 108) {
      throw UnmeasurableException.because(
          FileCode.NEEDS_CONVERTING,
          "its pixels are an MPEG or HEVC video, which is not decoded here; export it as JPEG or"
              + " uncompressed, or convert it with GDCM, FFmpeg and DCMTK: "
              + VIDEO_COMMAND);
    }
    if (Set.of(80, 81).contains(process)) {
      throw Faults.needsConverting("JPEG-LS");
    }
    if (Set.of(90, 91, 92, 93, 201, 202, 203).contains(process)) {
      throw Faults.needsConverting("JPEG 2000");
    }
    throw Faults.needsConverting("an uncommon transfer syntax");
  }
}
