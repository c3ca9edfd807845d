package org.pwv.steps.nodes.dicom;

import org.pwv.core.status.Code;

/** What the DICOM Reader finds wrong beyond the content of one file. */
public enum DicomReaderCode implements Code {
  /** The folder holds no file from which a recording could be read. */
  NO_RECORDINGS,
  /** The file holds nothing that a node traces, such as a B-mode image or a report. */
  NOT_A_RECORDING,
  /** The file is a picture or video beside DICOM files, and no setting describes it. */
  PICTURE_AMONG_DICOM,
  /** The file is a second copy of an image. */
  DUPLICATE_FILE,
  /** The file is an MR image that the flow scan of its slice does not need. */
  MR_IMAGE_NOT_NEEDED,
  /** The subject has several studies, and each became a subject of its own. */
  VISITS_KEPT_APART,
  /** Several studies of the subject are analysed as one. */
  STUDIES_POOLED,
  /** The file did not fit in memory beside the others. */
  FILE_OUT_OF_MEMORY
}
