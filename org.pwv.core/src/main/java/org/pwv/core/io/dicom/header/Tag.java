package org.pwv.core.io.dicom.header;

/**
 * An attribute's tag, with the value representation to assume where the file states none. Each
 * reader declares the tags that it uses, so there is no dictionary.
 *
 * @param code group and element, as in {@code 0x0010_0020}
 */
public record Tag(int code, String vr) {
  public static final Tag IMAGE_TYPE = new Tag(0x0008_0008, "CS");
  public static final Tag SOP_INSTANCE_UID = new Tag(0x0008_0018, "UI");
  public static final Tag STUDY_DATE = new Tag(0x0008_0020, "DA");
  public static final Tag STUDY_TIME = new Tag(0x0008_0030, "TM");
  public static final Tag MODALITY = new Tag(0x0008_0060, "CS");
  public static final Tag MANUFACTURER = new Tag(0x0008_0070, "LO");
  public static final Tag PATIENT_ID = new Tag(0x0010_0020, "LO");
  public static final Tag STUDY_INSTANCE_UID = new Tag(0x0020_000d, "UI");
  public static final Tag SERIES_INSTANCE_UID = new Tag(0x0020_000e, "UI");
  public static final Tag SERIES_NUMBER = new Tag(0x0020_0011, "IS");
  public static final Tag INSTANCE_NUMBER = new Tag(0x0020_0013, "IS");
  public static final Tag PIXEL_SPACING = new Tag(0x0028_0030, "DS");
  public static final Tag RESCALE_INTERCEPT = new Tag(0x0028_1052, "DS");
  public static final Tag RESCALE_SLOPE = new Tag(0x0028_1053, "DS");
  public static final Tag BITS_STORED = new Tag(0x0028_0101, "US");
}
