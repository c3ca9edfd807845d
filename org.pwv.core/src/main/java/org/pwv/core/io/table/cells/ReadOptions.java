package org.pwv.core.io.table.cells;

import java.nio.charset.Charset;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.pwv.core.io.units.Unit;

/**
 * What a user states about a file. Whatever is empty is found from the file.
 *
 * @param delimiter a space stands for any run of spaces and tabs
 * @param sheet a worksheet's name, or its number from 1
 * @param units by the name of a column or a quantity
 */
public record ReadOptions(
    Optional<Charset> encoding,
    Optional<Character> delimiter,
    Optional<Character> decimalMark,
    OptionalInt headerLine,
    String sheet,
    String missingValue,
    OptionalDouble samplingRateHz,
    Map<String, Unit> units) {}
