package org.pwv.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What ships, looked at without KNIME. */
class PackagingIT {
  @Test
  void thePluginNeedsOnlyKnimeAndKeepsItsLibrariesToItself() throws IOException {
    try (var jar = new JarFile(Built.PLUGIN.toFile())) {
      Attributes headers = jar.getManifest().getMainAttributes();
      assertThat(headers.getValue("Export-Package")).isNull();
      assertThat(headers.getValue("Import-Package"))
          .isEqualTo("org.knime.filehandling.core.connections");
      assertThat(headers.getValue("Require-Bundle").replaceAll(";[^\"]*\"[^\"]*\"", ""))
          .isEqualTo("org.knime.core,org.knime.core.ui");
      assertThat(jar.stream().map(ZipEntry::getName))
          .contains("plugin.xml", "LICENSE", "NOTICE", "org/pwv/steps/Steps.class")
          .noneMatch(name -> name.startsWith("org/knime/"))
          .noneMatch(name -> name.startsWith("org/junit/"))
          .noneMatch(name -> name.startsWith("org/pwv/knime/generator/"))
          .noneMatch(name -> name.startsWith("META-INF/services/"));
    }
  }

  @Test
  void theUpdateSiteHasACategoryALicenceAndFeatureText() throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(Built.UPDATE_SITE)) {
      assertThat(Files.readString(zip.getPath("content.xml")))
          .contains("name='org.eclipse.equinox.p2.type.category' value='true'")
          .contains("value='Pulse Wave Velocity'", "Measures arterial pulse wave velocity")
          .containsPattern("<license [^>]*>\\s*PWV Nodes is licensed under the Apache License");
    }
  }

  @Test
  void examplesAreSmallAndNameNoMachineOrUser(@TempDir Path unpacked) throws IOException {
    assertThat(Built.archives()).isNotEmpty();
    for (Path archive : Built.archives()) {
      assertThat(Files.size(archive)).as("%s", archive).isLessThan(3 << 20);
      Folders.unzip(archive, unpacked);
    }
    for (Path file : Folders.files(unpacked)) {
      if (file.toString().matches(".*\\.(knime|xml|meta)")) {
        assertThat(Files.readString(file))
            .as("%s", file)
            .doesNotContainPattern("\"(file:|/\\w|[A-Z]:\\\\)")
            .doesNotContainPattern("-by\" type=\"xstring\" value=\"(?!PWV Nodes\")");
      }
    }
  }
}
