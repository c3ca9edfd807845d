package org.pwv.core.mr.headers;

import java.util.Optional;
import org.pwv.core.io.dicom.header.DataSet;
import org.pwv.core.io.dicom.header.Tag;

/** A maker's attribute, which lies in whichever block of its group the creator reserved. */
record PrivateTag(int group, String creator, int element, String vr) {
  Optional<Tag> in(DataSet header) {
    return header.privateTag(group, creator, element, vr);
  }
}
