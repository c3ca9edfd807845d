package org.pwv.core.io.table.matlab;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pwv.core.io.table.cells.TableLimits;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/** The variables of a file, or the fields of a struct. */
record Variables(Map<String, Array> byName) {
  private static final int LONGEST_TEXT = 200;

  static Variables of(Struct struct, int element) {
    var fields = new LinkedHashMap<String, Array>();
    struct.getFieldNames().forEach(name -> fields.put(name, struct.<Array>get(name, element)));
    return new Variables(fields);
  }

  /** Empty for what is not real numbers in rows and columns. */
  static Optional<Matrix> numbers(@Nullable Array array) {
    if (array instanceof Matrix matrix
        && !(array instanceof Sparse)
        && !matrix.isComplex()
        && matrix.getNumDimensions() == 2
        && matrix.getNumRows() > 0
        && matrix.getNumCols() > 0
        && (long) matrix.getNumRows() * matrix.getNumCols() == matrix.getNumElements()) {
      // The library notices a false type or size only when asked for a number, which must be now.
      matrix.getDouble(matrix.getNumElements() - 1);
      return Optional.of(matrix);
    }
    return Optional.empty();
  }

  Optional<Matrix> matrix(String name) {
    return numbers(byName.get(name));
  }

  /** An element, counted down the columns; NaN where there is none. */
  double number(String name, int index) {
    return matrix(name)
        .filter(matrix -> index < matrix.getNumElements())
        .map(matrix -> matrix.getDouble(index))
        .orElse(Double.NaN);
  }

  /** NaN unless the variable is one number. */
  double scalar(String name) {
    return Double.isNaN(number(name, 1)) ? number(name, 0) : Double.NaN;
  }

  /** The rows of a character array, or the texts of a cell array. */
  List<String> texts(String name) {
    return texts(byName.get(name));
  }

  /** Empty where there is none. */
  String text(String name, int index) {
    List<String> texts = texts(name);
    return index >= 0 && index < texts.size() ? texts.get(index) : "";
  }

  private static List<String> texts(@Nullable Array array) {
    var texts = new ArrayList<String>();
    if (array instanceof Char chars) {
      for (int row = 0; row < Math.min(chars.getNumRows(), TableLimits.CHANNELS); row++) {
        var text = new StringBuilder();
        for (int column = 0; column < Math.min(chars.getNumCols(), LONGEST_TEXT); column++) {
          text.append(chars.getChar(row, column));
        }
        texts.add(text.toString().trim());
      }
    } else if (array instanceof Cell cell) {
      for (int i = 0; i < Math.min(cell.getNumElements(), TableLimits.CHANNELS); i++) {
        Array element = cell.get(i);
        texts.add(element instanceof Char ? texts(element).stream().findFirst().orElse("") : "");
      }
    }
    return texts;
  }
}
