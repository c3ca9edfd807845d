package org.knime.core.data.image.png;

import org.knime.core.data.image.ImageContent;

public class PNGImageContent implements ImageContent {
  public PNGImageContent(byte[] png) {}

  public native byte[] getByteArrayReference();
}
