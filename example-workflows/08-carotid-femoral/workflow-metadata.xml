<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/html" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>PWV Nodes</author>
    <last-modified>2026-12-20T06:18:55.000Z</last-modified>
    <description>&lt;p>Pressure is simulated at both sites of 12 subjects, and timed by three rules for the foot. Execute all nodes, then open a node's view to see what it measured.&lt;/p>&lt;p>For your own recordings, put Waveform Reader in the simulator's place, and give the distance that you measured.&lt;/p></description>
</workflow-metadata>