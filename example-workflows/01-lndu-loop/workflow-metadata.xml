<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/html" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>PWV Nodes</author>
    <last-modified>2026-12-20T06:18:41.390Z</last-modified>
    <description>&lt;p>The workflow's data folder holds simulated cine loops of two subjects, whose true PWV is 4.47 and 6.69 m/s. Execute all nodes, then open a node's view to see what it measured.&lt;/p>&lt;p>For your own study, point DICOM Reader at its folder. The last node gives one PWV a subject, with its 95% interval and status.&lt;/p></description>
</workflow-metadata>