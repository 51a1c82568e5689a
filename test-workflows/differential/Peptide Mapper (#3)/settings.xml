<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="mapping" type="xstring" value="substring"/>
        <entry key="i-equals-l" type="xboolean" value="true"/>
        <entry key="ambiguous-residues" type="xint" value="0"/>
        <entry key="digestion" type="xstring" value="specific"/>
        <entry key="enzyme" type="xstring" value="trypsin"/>
        <entry key="custom-rule" type="xstring" value=""/>
        <entry key="missed-cleavages" type="xint" value="2"/>
        <entry key="initiator-methionine" type="xstring" value="both"/>
        <entry key="peptide-column" type="xstring" value="&lt;automatic&gt;"/>
        <entry key="protein-column" type="xstring" value="&lt;automatic&gt;"/>
        <entry key="protein-separators" type="xstring" value=";,"/>
        <entry key="decoy-column" type="xstring" value="&lt;automatic&gt;"/>
        <entry key="decoy-pattern" type="xstring" value="(?i)^#*(decoy|rev|reversed?|random|shuffled?|xxx)[_:#-]|^rev\d{6}|_(reversed?|decoy)(\||$)|^(sp|tr)\|(rev|decoy)_[^|]+\|.|^(?-i:Rnd)\d++(?!_[A-Z]+$)..|^rrrrr"/>
        <entry key="accession-column" type="xstring" value="&lt;automatic&gt;"/>
        <entry key="protein-sequence-column" type="xstring" value="&lt;automatic&gt;"/>
        <entry key="lists-as-text" type="xboolean" value="false"/>
        <entry key="settings-version" type="xint" value="1"/>
    </config>
    <config key="nodeAnnotation">
        <entry key="text" type="xstring" value="map"/>
        <entry key="contentType" type="xstring" value="text/plain"/>
        <entry key="bgcolor" type="xint" value="16777215"/>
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
    <entry key="state" type="xstring" value="IDLE"/>
    <entry key="factory" type="xstring" value="org.pepgraph.knime.nodes.PeptideMapperNodeFactory"/>
    <entry key="node-name" type="xstring" value="Peptide Mapper"/>
    <entry key="node-bundle-name" type="xstring" value="Pepgraph KNIME nodes"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.pepgraph.knime"/>
    <entry key="node-bundle-vendor" type="xstring" value="Pepgraph"/>
    <entry key="node-bundle-version" type="xstring" value="0.1.0.202612210941"/>
    <entry key="node-feature-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-symbolic-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-vendor" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-version" type="xstring" value="0.0.0"/>
    <config key="factory_settings"/>
    <entry key="name" type="xstring" value="Peptide Mapper"/>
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
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" isnull="true" value=""/>
    </config>
</config>
