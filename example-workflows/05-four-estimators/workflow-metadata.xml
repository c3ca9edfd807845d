<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/html" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>PWV Nodes</author>
    <last-modified>2026-12-20T06:18:52.824Z</last-modified>
    <description>&lt;p>The four simulators make the same 12 subjects. Each estimator measures another artery, so each is held against that artery's true speed. Execute all nodes, then open a node's view to see what it measured.&lt;/p>&lt;p>Study Report compares the estimators with each other. Raise the noise to see which suffers.&lt;/p></description>
</workflow-metadata>