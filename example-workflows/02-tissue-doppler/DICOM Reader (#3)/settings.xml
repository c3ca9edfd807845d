<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="sources" type="xstring" value="data/simulated"/>
        <entry key="subject-from" type="xstring" value="PATIENT_ID"/>
        <entry key="pool-visits" type="xboolean" value="false"/>
        <entry key="colour-bar" type="xstring" value=""/>
        <entry key="mode" type="xstring" value="AUTO"/>
        <entry key="ms-per-pixel" type="xdouble" value="0.0"/>
        <entry key="ms-per-pixel_is_present" type="xboolean" value="false"/>
        <entry key="mm-per-pixel" type="xdouble" value="0.0"/>
        <entry key="mm-per-pixel_is_present" type="xboolean" value="false"/>
        <entry key="cm-per-s-per-pixel" type="xdouble" value="0.0"/>
        <entry key="cm-per-s-per-pixel_is_present" type="xboolean" value="false"/>
        <entry key="strip-box" type="xstring" value=""/>
        <entry key="baseline-row" type="xdouble" value="0.0"/>
        <entry key="baseline-row_is_present" type="xboolean" value="false"/>
        <entry key="doppler-below-frame-rate" type="xdouble" value="25.0"/>
    </config>
    <config key="nodeAnnotation">
        <entry key="text" type="xstring" value="Waits for the files"/>
        <entry key="contentType" type="xstring" value="text/plain"/>
        <entry key="bgcolor" type="xint" value="0"/>
        <entry key="x-coordinate" type="xint" value="0"/>
        <entry key="y-coordinate" type="xint" value="0"/>
        <entry key="width" type="xint" value="0"/>
        <entry key="height" type="xint" value="0"/>
        <entry key="alignment" type="xstring" value="CENTER"/>
        <entry key="borderSize" type="xint" value="0"/>
        <entry key="borderColor" type="xint" value="0"/>
        <entry key="defFontSize" type="xint" value="-1"/>
        <entry key="annotation-version" type="xint" value="20230412"/>
        <config key="styles"/>
    </config>
    <entry key="customDescription" type="xstring" isnull="true" value=""/>
    <entry key="state" type="xstring" value="CONFIGURED"/>
    <entry key="factory" type="xstring" value="org.pwv.knime.nodes.DicomReaderNodeFactory"/>
    <entry key="node-name" type="xstring" value="DICOM Reader"/>
    <entry key="node-bundle-name" type="xstring" value="PWV Nodes"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.pwv.knime.nodes"/>
    <entry key="node-bundle-vendor" type="xstring" value="PWV Nodes"/>
    <entry key="node-bundle-version" type="xstring" value="1.1.0"/>
    <entry key="node-feature-name" type="xstring" value="PWV Nodes"/>
    <entry key="node-feature-symbolic-name" type="xstring" value="org.pwv.knime.feature.feature.group"/>
    <entry key="node-feature-vendor" type="xstring" value="PWV Nodes"/>
    <entry key="node-feature-version" type="xstring" value="1.1.0"/>
    <config key="factory_settings"/>
    <config key="node_creation_config">
        <config key="recordings"/>
        <config key="problems"/>
    </config>
    <entry key="name" type="xstring" value="DICOM Reader"/>
    <entry key="hasContent" type="xboolean" value="false"/>
    <entry key="isInactive" type="xboolean" value="false"/>
    <config key="ports">
        <config key="port_1">
            <entry key="index" type="xint" value="1"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_2">
            <entry key="index" type="xint" value="2"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" isnull="true" value=""/>
    </config>
</config>
