package org.pwv.core.io.dicom.pixels;

import java.util.List;
import java.util.Optional;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;
import org.pwv.core.io.ByteSource;
import org.pwv.core.io.Faults;
import org.pwv.core.io.FileCode;
import org.pwv.core.io.PiecedSource;
import org.pwv.core.io.dicom.header.HeaderParser;
import org.pwv.core.io.dicom.header.TransferSyntax;
import org.pwv.core.io.video.Video;
import org.pwv.core.io.video.containers.VideoFormat;

/** The frames of a DICOM file whose pixel data are one video stream (PS3.5, 8.2.5 to 8.2.8). */
public final class VideoFrames {
  private static final String CONVERSION =
      "export it as JPEG or uncompressed, or convert it with GDCM, FFmpeg and DCMTK: "
          + "gdcmraw -i IN.dcm -o clip && ffmpeg -i clip -vsync 0 -f rawvideo -pix_fmt rgb24 clip.raw"
          + " && (dcmdump +L IN.dcm | sed -e '/^(7fe0,0010)/,$d' -e s/YBR_PARTIAL_420/RGB/"
          + " && echo '(7fe0,0010) OB =clip.raw') > clip.txt"
          + " && dump2dcm +te +l 1000000 clip.txt OUT.dcm";

  /** Writers work the count out from a duration, and a cut stream loses its first B frames. */
  private static final int TOLERATED_MISCOUNT = 3;

  private static final int MACROBLOCK = 16;

  private final Video video;

  public VideoFrames(
      ByteSource source, long start, TransferSyntax syntax, PixelFormat format, int frameCount)
      throws UnmeasurableException {
    if (syntax.isHevc()) {
      throw new UnmeasurableException(
          Faults.undecodedVideo("HEVC (H.265)")
              .status()
              .advising(FileCode.NEEDS_CONVERTING, CONVERSION));
    }
    List<HeaderParser.Head> items = new HeaderParser(source, start).readFragments();
    var stream = new PiecedSource(source, cursor -> fragment(items, (int) cursor));
    video =
        Video.within(stream, syntax.isMpeg2() ? VideoFormat.MPEG_2 : VideoFormat.H_264, CONVERSION);
    if (!isPadded(format.width(), video.screen().width())
        || !isPadded(format.height(), video.screen().height())) {
      throw Faults.damaged("its video differs in size from the header");
    }
    if (Math.abs(video.frameCount() - frameCount) > TOLERATED_MISCOUNT) {
      throw Faults.damaged(
          "its video has " + video.frameCount() + " frames where the header states " + frameCount);
    }
  }

  public Raster picture(int frame, Box part) throws UnmeasurableException {
    return video.picture(Math.min(frame, video.frameCount() - 1), part);
  }

  /** The first item is the offset table, which a video leaves empty. */
  private static Optional<PiecedSource.Piece> fragment(List<HeaderParser.Head> items, int index) {
    return index + 1 < items.size()
        ? Optional.of(items.get(index + 1))
            .map(
                item ->
                    new PiecedSource.Piece(item.start(), item.start() + item.length(), index + 1L))
        : Optional.empty();
  }

  private static boolean isPadded(int stated, int coded) {
    return coded >= stated && coded < stated + MACROBLOCK;
  }
}
