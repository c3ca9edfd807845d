package org.pwv.steps.nodes.dicom;

import org.pwv.core.status.Code;

/** What the DICOM Reader finds wrong beyond the content of one file. */
enum DicomReaderCode implements Code {
  /** Several studies of the subject are analysed as one. */
  STUDIES_POOLED,
  /** The file did not fit in memory beside the others. */
  FILE_OUT_OF_MEMORY
}
