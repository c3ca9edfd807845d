<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/html" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>PWV Nodes</author>
    <last-modified>2026-12-20T06:18:54.583Z</last-modified>
    <description>&lt;p>The design of Persson et al.: 6 subjects, 2 operators, 7 replicates. Execute all nodes, then open a node's view to see what it measured.&lt;/p>&lt;p>The simulated true speed varies with SD 0.4 m/s between replicates, 0.2 between operators and 0.2 by subject and operator. Measurement noise adds to the first. Two operators say little about operators in general, so expect that variance to be uncertain.&lt;/p></description>
</workflow-metadata>