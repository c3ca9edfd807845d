<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="model" type="xstring" value="TREE"/>
        <entry key="subjects" type="xint" value="1"/>
        <entry key="seed" type="xint" value="1"/>
        <entry key="lowest-pwv" type="xdouble" value="4.0"/>
        <entry key="highest-pwv" type="xdouble" value="10.0"/>
        <entry key="reflection" type="xdouble" value="0.2"/>
        <entry key="true-speed" type="xstring" value="ARCH"/>
        <entry key="first-subject" type="xint" value="1"/>
        <entry key="viscosity" type="xdouble" value="1.6"/>
        <entry key="wall" type="xstring" value="EXPONENTIAL"/>
        <entry key="heart-rate-variation-percent" type="xdouble" value="3.0"/>
        <entry key="noise-percent" type="xdouble" value="2.0"/>
        <entry key="format" type="xstring" value="DICOM"/>
        <entry key="folder" type="xstring" value="data/simulated"/>
        <entry key="screens" type="xstring" value="PLAIN"/>
        <entry key="diameter-velocity" type="xboolean" value="false"/>
        <entry key="wall-velocity" type="xboolean" value="false"/>
        <entry key="pressure-diameter" type="xboolean" value="false"/>
        <entry key="flow" type="xboolean" value="true"/>
        <entry key="pulses" type="xboolean" value="false"/>
        <entry key="operators" type="xint" value="1"/>
        <entry key="replicates" type="xint" value="1"/>
        <entry key="operator-sd" type="xdouble" value="0.0"/>
        <entry key="interaction-sd" type="xdouble" value="0.0"/>
        <entry key="replicate-sd" type="xdouble" value="0.0"/>
        <entry key="duration-s" type="xdouble" value="8.0"/>
        <entry key="runs" type="xint" value="3"/>
        <entry key="sweep-ms" type="xdouble" value="3.5"/>
        <entry key="cine-frame-rate-hz" type="xdouble" value="2.0"/>
        <entry key="frame-rate-hz" type="xdouble" value="114.0"/>
        <entry key="scan-velocity" type="xdouble" value="0.0"/>
        <entry key="scan-velocity_is_present" type="xboolean" value="false"/>
        <entry key="pressure-rate-hz" type="xdouble" value="1000.0"/>
        <entry key="mr-frames" type="xint" value="40"/>
    </config>
    <config key="nodeAnnotation">
        <entry key="text" type="xstring" value="A simulated MR series"/>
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
    <entry key="factory" type="xstring" value="org.pwv.knime.nodes.CohortSimulatorNodeFactory"/>
    <entry key="node-name" type="xstring" value="Cohort Simulator"/>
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
        <config key="truth"/>
        <config key="diameter"/>
        <config key="velocity"/>
        <config key="wall_velocity"/>
        <config key="pressure_diameter"/>
        <config key="flow"/>
        <config key="files"/>
        <config key="pulses"/>
    </config>
    <entry key="name" type="xstring" value="Cohort Simulator"/>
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
        <config key="port_3">
            <entry key="index" type="xint" value="3"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_4">
            <entry key="index" type="xint" value="4"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_5">
            <entry key="index" type="xint" value="5"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_6">
            <entry key="index" type="xint" value="6"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_7">
            <entry key="index" type="xint" value="7"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" isnull="true" value=""/>
    </config>
</config>
