<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/html" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>PWV Nodes</author>
    <last-modified>2026-12-20T06:18:57.220Z</last-modified>
    <description>&lt;p>The simulators write ultrasound and MR scans of six subjects by two operators. The last subject missed operator B, and the sheet lacks the path length of the fifth, whose MR result therefore fails. Execute all nodes, then open a node's view to see what it measured.&lt;/p>&lt;p>For your own study, delete the simulators, and point the two readers at your scans and your sheet. Study Report has the tables, the figures and a methods text.&lt;/p></description>
</workflow-metadata>