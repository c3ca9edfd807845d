package org.pwv.core.mr.headers;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pwv.core.io.dicom.header.DataSet;
import org.pwv.core.io.dicom.header.Tag;

/**
 * One MR frame's attributes as if they were a plain header. An enhanced file keeps them in the
 * frame's functional groups, then in the shared ones (PS3.3 C.7.6.16).
 */
record FrameAttributes(List<DataSet> layers) implements DataSet {
  private static final Tag SHARED_GROUPS = new Tag(0x5200_9229, "SQ");
  private static final Tag PER_FRAME_GROUPS = new Tag(0x5200_9230, "SQ");
  private static final List<Tag> MACROS =
      IntStream.of(
              0x0018_9226, // MR image frame type
              0x0018_9118, // cardiac synchronisation
              0x0018_9197, // MR velocity encoding
              0x0020_9113, // plane position
              0x0020_9116, // plane orientation
              0x0028_9110, // pixel measures
              0x0028_9145, // pixel value transformation
              0x0040_9096) // real world value mapping
          .mapToObj(code -> new Tag(code, "SQ"))
          .toList();

  static FrameAttributes of(DataSet header, int frame) {
    List<DataSet> perFrame = header.items(PER_FRAME_GROUPS);
    List<DataSet> groups = new ArrayList<>();
    if (frame < perFrame.size()) {
      groups.add(perFrame.get(frame));
    }
    groups.addAll(header.items(SHARED_GROUPS));
    groups.add(header);
    List<DataSet> layers = new ArrayList<>();
    for (DataSet group : groups) {
      layers.add(group);
      MACROS.forEach(macro -> layers.addAll(group.items(macro)));
      group
          .privateTag(0x0021, Venc.SIEMENS_XA, 0xfe, "SQ")
          .ifPresent(tag -> layers.addAll(group.items(tag)));
    }
    return new FrameAttributes(layers);
  }

  @Override
  public List<String> texts(Tag tag) {
    return holder(tag).texts(tag);
  }

  @Override
  public double[] numbers(Tag tag) {
    return holder(tag).numbers(tag);
  }

  @Override
  public byte[] bytes(Tag tag) {
    return holder(tag).bytes(tag);
  }

  @Override
  public List<DataSet> items(Tag tag) {
    return layers.stream().flatMap(layer -> layer.items(tag).stream()).toList();
  }

  private DataSet holder(Tag tag) {
    for (DataSet layer : layers) {
      if (layer.bytes(tag).length > 0) {
        return layer;
      }
    }
    return layers.get(0);
  }
}
