package org.knime.core.util.exception;

import java.io.IOException;

public class ResourceAccessException extends IOException {}
