<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/html" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>PWV Nodes</author>
    <last-modified>2026-12-20T06:18:54.184Z</last-modified>
    <description>&lt;p>The experiment of table 3 in Bargiotas et al. (2015), on 71 simulated subjects. Frames are averaged in blocks of 2, 3 and 4, and each method is compared with its own result at full resolution. Execute all nodes, then open a node's view to see what it measured.&lt;/p>&lt;p>The agreement table has the paper's slope, bias, limits and r. The numbers are not the paper's, whose subjects were real.&lt;/p></description>
</workflow-metadata>