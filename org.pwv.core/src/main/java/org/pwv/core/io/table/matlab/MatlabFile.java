package org.pwv.core.io.table.matlab;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.Faults;
import org.pwv.core.io.FileCode;
import org.pwv.core.io.table.channels.Channel;
import org.pwv.core.io.table.channels.ChannelBlock;
import org.pwv.core.io.units.Unit;
import org.pwv.core.status.Finding;
import us.hebi.matlab.mat.types.Matrix;

/** Reads a MATLAB file: an export of LabChart or Biopac, or a researcher's own variables. */
public final class MatlabFile {
  private static final int VERSION_PLACE = 124;

  private MatlabFile() {}

  /** By the text that starts the header, or the version and byte order that end it. */
  public static boolean recognises(String start) {
    return start.matches("(?s)MATLAB \\d\\.\\d MAT-file.*")
        || start.startsWith("\0\1IM", VERSION_PLACE)
        || start.startsWith("\1\0MI", VERSION_PLACE);
  }

  /** A given rate overrules a researcher's variable, but not a recorder's. */
  public static List<ChannelBlock> read(
      Path file, String start, OptionalDouble givenHz, Consumer<Finding> warn)
      throws IOException, UnmeasurableException {
    if (start.startsWith("MATLAB 7.3") || start.startsWith("\0\2IM", VERSION_PLACE)) {
      throw UnmeasurableException.because(
          FileCode.NEEDS_CONVERTING,
          "this MATLAB file is of version 7.3 (HDF5), which is not read here; load it in MATLAB and save it again with save(FILE, '-v7')");
    }
    PackedVariables.check(file);
    var variables = new Variables(BoundedMatReader.variables(file));
    try {
      if (LabChartVariables.recognises(variables)) {
        return LabChartVariables.read(variables);
      }
      Optional<ChannelBlock> biopac = biopac(variables);
      return biopac.isPresent()
          ? List.of(biopac.get())
          : OwnVariables.read(variables, givenHz, warn);
    } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
      throw Faults.damaged("a MATLAB array is not of the type or size that it states");
    }
  }

  /** AcqKnowledge writes a column a channel, and the interval between samples as isi. */
  private static Optional<ChannelBlock> biopac(Variables variables) throws UnmeasurableException {
    Optional<Matrix> data = variables.matrix("data");
    Optional<Unit> unit =
        Unit.parse(variables.text("isi_units", 0))
            .filter(u -> u.dimension() == Unit.Dimension.TIME);
    if (data.isEmpty() || unit.isEmpty()) {
      return Optional.empty();
    }
    double rateHz = 1 / unit.get().to(Unit.SECOND).apply(variables.scalar("isi"));
    if (!(rateHz > 0) || Double.isInfinite(rateHz)) {
      throw Faults.damaged("its interval between samples is not one positive number");
    }
    List<Vector> columns = Vector.columnsOf(data.get());
    var channels = new ArrayList<Channel>();
    for (int i = 0; i < columns.size(); i++) {
      String title = Channel.title(variables.text("labels", i), variables.text("units", i));
      channels.add(columns.get(i).channel(title, rateHz));
    }
    return Optional.of(new ChannelBlock("", 0, channels));
  }
}
