<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.pwv.knime.feature" version="${project.version}" label="PWV Nodes"
    provider-name="PWV Nodes">
  <description>
Measures arterial pulse wave velocity (PWV) from ultrasound, phase-contrast MR and pressure
recordings, by the ln(D)U loop, tissue Doppler, viscoelastic Bramwell-Hill and transit time.
It also compares the methods with each other and with a simulated cohort.
Research software, not a medical device.
  </description>
  <license>
The licence is that of the source distribution of PWV Nodes.
  </license>
  <requires>
    <import plugin="org.knime.core" version="5.8.0" match="compatible"/>
    <import plugin="org.knime.core.ui" version="5.8.0" match="compatible"/>
  </requires>
  <plugin id="org.pwv.knime.nodes" version="${project.version}" unpack="false"/>
</feature>
