/** Takes the bytes of a DICOM file and gives its attributes and where its pixels lie. */
@ApiStatus.Internal
package org.pwv.core.io.dicom.header;

import org.jetbrains.annotations.ApiStatus;
