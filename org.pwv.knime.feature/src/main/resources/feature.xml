<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.pwv.knime.feature" version="${project.version}" label="PWV Nodes"
    provider-name="PWV Nodes">
  <description>
Measures arterial pulse wave velocity (PWV) from ultrasound, phase-contrast MR and pressure
recordings, by the ln(D)U loop, tissue Doppler, viscoelastic Bramwell-Hill and transit time.
It also compares the methods with each other and with a simulated cohort.
Research software, not a medical device.
  </description>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">
PWV Nodes is licensed under the Apache License, Version 2.0 (the "License"); you may not use it
except in compliance with the License. You may obtain a copy of the License at
https://www.apache.org/licenses/LICENSE-2.0

Unless required by applicable law or agreed to in writing, software distributed under the License
is distributed on an "AS IS" BASIS, WITHOUT WARRANTIES OR CONDITIONS OF ANY KIND, either express or
implied. See the License for the specific language governing permissions and limitations under the
License.

The plugin's LICENSE file holds the full text. Its NOTICE file lists the libraries that it
includes, with their terms. Those of JJ2000, its JPEG 2000 decoder, are not an open-source licence.
  </license>
  <requires>
    <import plugin="org.knime.core" version="5.8.0" match="compatible"/>
    <import plugin="org.knime.core.ui" version="5.8.0" match="compatible"/>
  </requires>
  <plugin id="org.pwv.knime.nodes" version="${project.version}" unpack="false"/>
</feature>
