package org.pwv.core.ultrasound;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pwv.core.io.Limits;
import org.pwv.core.io.dicom.header.DataSet;
import org.pwv.core.io.dicom.header.Tag;
import org.pwv.core.signal.Signal;

/** An ECG that an image carries as numbers, in its Waveform module (PS3.3 C.10.9). */
final class StoredEcg {
  private static final Tag WAVEFORMS = new Tag(0x5400_0100, "SQ");
  private static final Tag TIME_OFFSET_MS = new Tag(0x0018_1068, "DS");
  private static final Tag CHANNEL_COUNT = new Tag(0x003a_0005, "US");
  private static final Tag SAMPLE_COUNT = new Tag(0x003a_0010, "UL");
  private static final Tag RATE_HZ = new Tag(0x003a_001a, "DS");
  private static final Tag CHANNELS = new Tag(0x003a_0200, "SQ");
  private static final Tag LABEL = new Tag(0x003a_0203, "SH");
  private static final Tag SOURCE = new Tag(0x003a_0208, "SQ");
  private static final Tag SENSITIVITY = new Tag(0x003a_0210, "DS");
  private static final Tag UNIT = new Tag(0x003a_0211, "SQ");
  private static final Tag CORRECTION = new Tag(0x003a_0212, "DS");
  private static final Tag CHANNEL_BASELINE = new Tag(0x003a_0213, "DS");
  private static final Tag INTERPRETATION = new Tag(0x5400_1006, "CS");
  private static final Tag SAMPLES = new Tag(0x5400_1010, "OW");
  private static final Tag CODE = new Tag(0x0008_0100, "SH");
  private static final Tag MEANING = new Tag(0x0008_0104, "LO");
  private static final Map<String, Double> MILLIVOLTS = Map.of("uV", 1e-3, "mV", 1.0, "V", 1e3);
  private static final Pattern ECG = Pattern.compile("ecg|ekg|lead|electrocardio");
  private static final Pattern LEAD_TWO = Pattern.compile("\\bii\\b");
  private static final Pattern OTHER =
      Pattern.compile("resp|press|sound|phono|audio|doppler|pulse");

  /** An erase bar and rounded frame times change a length by less than this share. */
  private static final double LENGTH_TOLERANCE = 0.05;

  private StoredEcg() {}

  /** The first ECG, by choice lead II, starting at its offset from the start of acquisition. */
  static Optional<Signal> in(DataSet header) {
    return header.items(WAVEFORMS).stream().flatMap(group -> inGroup(group).stream()).findFirst();
  }

  /**
   * Moves an ECG to a strip's clock. The header relates it to the frames, but not to the columns,
   * so it is used only where it spans the whole strip or the time for which the loop plays.
   *
   * @param playS from the first frame to the last; zero for a still
   */
  static Optional<Signal> align(Signal ecg, double stripS, double playS) {
    double lengthS = ecg.size() * ecg.stepS();
    double offStrip = Math.abs(lengthS / stripS - 1);
    double offLoop = Math.abs((ecg.startS() + lengthS) / playS - 1);
    if (offStrip < LENGTH_TOLERANCE && !(offLoop < offStrip)) {
      return Optional.of(new Signal(0, ecg.stepS(), ecg.values()));
    }
    // The newest column of the first frame was drawn when the loop began to play.
    return offLoop < 2 * LENGTH_TOLERANCE && playS <= stripS
        ? Optional.of(new Signal(stripS - playS + ecg.startS(), ecg.stepS(), ecg.values()))
        : Optional.empty();
  }

  private static Optional<Signal> inGroup(DataSet group) {
    List<DataSet> channels = group.items(CHANNELS);
    int channelCount = group.integer(CHANNEL_COUNT, 0);
    int count = group.integer(SAMPLE_COUNT, 0);
    String coding = group.text(INTERPRETATION);
    byte[] bytes = group.bytes(SAMPLES);
    double rateHz = group.number(RATE_HZ);
    if (!List.of("SS", "US", "SB", "UB").contains(coding)
        || channelCount != channels.size()
        || !(rateHz >= 50 && rateHz < 1e5 && count > 1 && count <= Limits.WAVEFORM_SAMPLES.most())
        || (long) count * channelCount * (coding.endsWith("S") ? 2 : 1) > bytes.length) {
      return Optional.empty();
    }
    int[] leads = IntStream.range(0, channelCount).filter(i -> isEcg(channels.get(i))).toArray();
    if (leads.length == 0) {
      return Optional.empty();
    }
    int lead =
        IntStream.of(leads)
            .filter(i -> LEAD_TWO.matcher(nameOf(channels.get(i))).find())
            .findFirst()
            .orElse(leads[0]);
    DataSet channel = channels.get(lead);
    double unitMv = MILLIVOLTS.getOrDefault(coded(channel, UNIT, CODE), 1.0);
    double gain = or(channel.number(SENSITIVITY), 1) * or(channel.number(CORRECTION), 1);
    double offset = or(channel.number(CHANNEL_BASELINE), 0);
    double[] values = new double[count];
    Arrays.setAll(
        values, i -> unitMv * (gain * sample(bytes, coding, i * channelCount + lead) + offset));
    return Optional.of(new Signal(or(group.number(TIME_OFFSET_MS), 0) / 1000, 1 / rateHz, values));
  }

  private static boolean isEcg(DataSet channel) {
    String name = nameOf(channel);
    return ECG.matcher(name).find()
        || (MILLIVOLTS.containsKey(coded(channel, UNIT, CODE)) && !OTHER.matcher(name).find());
  }

  private static String nameOf(DataSet channel) {
    return (coded(channel, SOURCE, MEANING) + " " + channel.text(LABEL)).toLowerCase(Locale.ROOT);
  }

  private static String coded(DataSet channel, Tag sequence, Tag part) {
    return channel.items(sequence).stream().findFirst().map(code -> code.text(part)).orElse("");
  }

  private static int sample(byte[] bytes, String coding, int index) {
    return switch (coding) {
      case "SB" -> bytes[index];
      case "UB" -> bytes[index] & 0xff;
      case "SS" -> bytes[2 * index + 1] << 8 | (bytes[2 * index] & 0xff);
      default -> (bytes[2 * index + 1] & 0xff) << 8 | (bytes[2 * index] & 0xff);
    };
  }

  private static double or(double value, double whenAbsent) {
    return Double.isFinite(value) ? value : whenAbsent;
  }
}
