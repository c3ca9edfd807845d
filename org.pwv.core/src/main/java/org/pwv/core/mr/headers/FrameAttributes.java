package org.pwv.core.mr.headers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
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
    List<DataSet> layers = new ArrayList<>();
    addLayers(groups, layers);
    addLayers(List.of(header), layers);
    return new FrameAttributes(layers);
  }

  /** The standard's attributes go before their twins in a maker's sequence. */
  private static void addLayers(List<DataSet> groups, List<DataSet> layers) {
    for (DataSet group : groups) {
      layers.add(group);
      MACROS.forEach(macro -> layers.addAll(group.items(macro)));
    }
    for (DataSet group : groups) {
      for (Maker maker : Maker.all()) {
        maker
            .frameSequence()
            .flatMap(tag -> tag.in(group))
            .ifPresent(tag -> layers.addAll(group.items(tag)));
      }
    }
  }

  List<String> texts(PrivateTag tag) {
    return find(tag, DataSet::texts).orElse(List.of());
  }

  double[] numbers(PrivateTag tag) {
    return find(tag, DataSet::numbers).orElse(new double[0]);
  }

  double number(PrivateTag tag) {
    return find(tag, DataSet::number).orElse(Double.NaN);
  }

  byte[] bytes(PrivateTag tag) {
    return find(tag, DataSet::bytes).orElse(new byte[0]);
  }

  List<DataSet> items(PrivateTag tag) {
    return find(tag, DataSet::items).orElse(List.of());
  }

  /** Each layer reserves its own blocks. */
  private <T> Optional<T> find(PrivateTag wanted, BiFunction<DataSet, Tag, T> reading) {
    for (DataSet layer : layers) {
      Optional<Tag> tag =
          wanted.in(layer).filter(it -> layer.bytes(it).length > 0 || !layer.items(it).isEmpty());
      if (tag.isPresent()) {
        return Optional.of(reading.apply(layer, tag.get()));
      }
    }
    return Optional.empty();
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

  @Override
  public Optional<Tag> privateTag(int group, String creator, int element, String vr) {
    return layers.stream()
        .flatMap(layer -> layer.privateTag(group, creator, element, vr).stream())
        .findFirst();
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
