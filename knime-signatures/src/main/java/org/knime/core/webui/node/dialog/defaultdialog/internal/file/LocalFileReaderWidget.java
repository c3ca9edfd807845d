package org.knime.core.webui.node.dialog.defaultdialog.internal.file;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** In KNIME 5.8 only. */
@Retention(RetentionPolicy.RUNTIME)
public @interface LocalFileReaderWidget {}
