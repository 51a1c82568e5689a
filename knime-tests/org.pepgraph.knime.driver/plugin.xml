<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.pepgraph.knime.driver.Driver"/>
    </application>
  </extension>
  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/" factory-class="org.pepgraph.knime.driver.TableNodeFactory"/>
    <node category-path="/" factory-class="org.pepgraph.knime.driver.FilesNodeFactory"/>
    <node category-path="/" factory-class="org.pepgraph.knime.driver.ProbeNodeFactory"/>
    <node category-path="/" factory-class="org.pepgraph.knime.driver.EmptyNodeFactory"/>
  </extension>
</plugin>
