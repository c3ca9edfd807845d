<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/html" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>PWV Nodes</author>
    <last-modified>2026-12-20T06:18:47.241Z</last-modified>
    <description>&lt;p>The simulator writes the files of one subject, whose true PWV is 5.26 m/s, into the workflow's data folder. Execute all nodes, then open a node's view to see what it measured.&lt;/p>&lt;p>For your own study, delete the simulator and point DICOM Reader at its folder. Give TDI PWV your scanner's scan velocity.&lt;/p></description>
</workflow-metadata>