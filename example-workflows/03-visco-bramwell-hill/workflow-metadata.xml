<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/html" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>PWV Nodes</author>
    <last-modified>2026-12-20T06:18:49.968Z</last-modified>
    <description>&lt;p>The data folder holds a simulated text export for each of two subjects, whose true diastolic PWV is 5.26 and 7.24 m/s. Execute all nodes, then open a node's view to see what it measured.&lt;/p>&lt;p>Waveform Reader recognises the columns and their units. Point it at your own exports.&lt;/p></description>
</workflow-metadata>