package org.pwv.core.io.dicom.header;

import java.nio.ByteOrder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.Faults;

/** How a file is encoded (PS3.5 section 10). */
public record TransferSyntax(String uid) {
  private static final String ROOT = "1.2.840.10008.1.2";
  private static final Pattern COMPRESSED =
      Pattern.compile(Pattern.quote(ROOT + ".4.") + "(\\d{2,3})(\\.1)?");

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

  public boolean isVideo() {
    return isAmong(100, 108);
  }

  public boolean isMpeg2() {
    return isAmong(100, 101);
  }

  public boolean isHevc() {
    return isAmong(107, 108);
  }

  /** Refuses frames that are neither run-length coded, nor JPEG, JPEG-LS or JPEG 2000. */
  public void checkDecodable() throws UnmeasurableException {
    if (isAmong(201, 203)) {
      throw Faults.needsConverting("high-throughput JPEG 2000");
    }
    if (!isRunLength() && !uid.isEmpty() && !isAmong(50, 93)) {
      throw Faults.needsConverting("an uncommon transfer syntax");
    }
  }

  private boolean isAmong(int firstProcess, int lastProcess) {
    Matcher matcher = COMPRESSED.matcher(uid);
    int process = matcher.matches() ? Integer.parseInt(matcher.group(1)) : 0;
    return process >= firstProcess && process <= lastProcess;
  }
}
