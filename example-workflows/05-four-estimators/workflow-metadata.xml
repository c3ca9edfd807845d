<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/html" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>PWV Nodes</author>
    <last-modified>2026-12-20T01:56:25.750Z</last-modified>
    <description>&lt;p>Each simulated artery yields all four kinds of input. Execute all nodes, then open a node's view to see what it measured.&lt;/p>&lt;p>Raise the simulator's noise or reflection to see which estimator suffers. Simulated arteries are simpler than real ones, so expect wider limits in patients.&lt;/p></description>
</workflow-metadata>