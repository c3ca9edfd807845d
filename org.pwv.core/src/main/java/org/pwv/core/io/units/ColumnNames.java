package org.pwv.core.io.units;

import java.util.List;
import java.util.regex.Pattern;

/** Recognises the columns that hold labels, not measurements. */
public final class ColumnNames {
  private static final Pattern SUBJECT =
      Pattern.compile(
          "(subject|subj|participant|patient|pat|case|volunteer|proband|animal)"
              + "(id|no|nr|number|code)?|pid|eid|usubjid");

  /** These name the subject only where no column does so more plainly. */
  private static final Pattern IDENTIFIER =
      Pattern.compile("(record|study|person|mouse|rat)?id|mrn");

  private static final Pattern SERIES = Pattern.compile("visit|operator|replicate|recording");
  private static final Pattern LABEL =
      Pattern.compile(
          ".*recording|status(codes)?|sha256|method[ab]?|mode|corrected|correction|version|settings|source"
              + "|problem|pixels|picture");
  private static final Pattern PERSONAL =
      Pattern.compile(
          "(patients?|pat|pt|subjects?|participants?|persons?|volunteers?|full|first|last|middle"
              + "|given|family|maiden|sur|fore|vor|nach|familien|patienten|f|l)*names?.*"
              + "|.*(dob|birthdate|birthday|birthyear|ofbirth|datebirth|geburts(datum|tag)|gebdatum"
              + "|naissance|nacimiento|nascita|geboortedatum)\\d*(ddmmyyyy|mmddyyyy|yyyymmdd)?"
              + "|birth|born|yob|initials|nom|prenom|nombre|apellidos?|nome|cognome|naam");

  private ColumnNames() {}

  public static boolean isSubject(String name) {
    return SUBJECT.matcher(squash(name)).matches() || isBareIdentifier(name);
  }

  public static boolean isBareIdentifier(String name) {
    return IDENTIFIER.matcher(squash(name)).matches();
  }

  /** Whether the column tells one series of samples from another. */
  public static boolean isKey(String name) {
    return isSubject(name) || SERIES.matcher(squash(name)).matches();
  }

  /** Whether the column is text even where it looks like numbers. */
  public static boolean isLabel(String name) {
    return isKey(name) || LABEL.matcher(squash(name)).matches();
  }

  /** Whether the column holds people's names or birth dates. */
  public static boolean isPersonal(String name) {
    List<String> words = Header.wordsOf(name);
    return PERSONAL.matcher(String.join("", words)).matches() || words.contains("surname");
  }

  /** Whether a cell reads as the name of a column that the steps use. */
  public static boolean isKnown(String name) {
    return isLabel(name) || Header.parse(name).quantity().isPresent();
  }

  public static String squash(String name) {
    return String.join("", Header.wordsOf(name));
  }
}
