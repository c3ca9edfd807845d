package org.pwv.cli;

import java.lang.management.ManagementFactory;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;

/**
 * Keeps the JVM's optimising compiler to the checksum, the decoders and the loops over pixels (JEP
 * 165). On all else it would spend longer than it saves. The launcher names the file, and does not
 * give it to the JVM itself, which would print a line among the results.
 */
final class CompilerDirectives {
  private static final String FILE_PROPERTY = "pwv.compiler";

  private CompilerDirectives() {}

  /** Returns at once. Without the file or with another JVM, a run is only slower. */
  static void apply() {
    String file = System.getProperty(FILE_PROPERTY, "");
    if (!file.isEmpty()) {
      var thread = new Thread(() -> add(file), "pwv-directives");
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** Returns the JVM's answer. */
  static String add(String file) {
    try {
      return String.valueOf(
          ManagementFactory.getPlatformMBeanServer()
              .invoke(
                  new ObjectName("com.sun.management:type=DiagnosticCommand"),
                  "compilerDirectivesAdd",
                  new Object[] {new String[] {'"' + file + '"'}},
                  new String[] {String[].class.getName()}));
    } catch (JMException | JMRuntimeException | LinkageError unsupported) {
      return unsupported.toString();
    }
  }
}
