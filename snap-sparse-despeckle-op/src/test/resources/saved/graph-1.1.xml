<graph id="Graph">
  <version>1.0</version>
  <node id="Read">
    <operator>Read</operator>
    <sources/>
    <parameters class="com.bc.ceres.binding.dom.XppDomElement">
      <file>${input}</file>
    </parameters>
  </node>
  <node id="Sparse-Despeckle">
    <operator>Sparse-Despeckle</operator>
    <sources>
      <sourceProduct refid="Read"/>
    </sources>
    <parameters class="com.bc.ceres.binding.dom.XppDomElement">
      <sourceBands>Sigma0_VV</sourceBands>
      <preset>fast</preset>
      <looks>4.4</looks>
      <unit>intensity</unit>
      <keepTargets>false</keepTargets>
      <sparsity/>
      <patchSize>6</patchSize>
      <groupSize/>
      <searchRadius/>
      <stride/>
      <passes/>
      <solver/>
      <transform/>
      <weights/>
      <joint>true</joint>
      <outputRatio>true</outputRatio>
    </parameters>
  </node>
  <node id="Write">
    <operator>Write</operator>
    <sources>
      <sourceProduct refid="Sparse-Despeckle"/>
    </sources>
    <parameters class="com.bc.ceres.binding.dom.XppDomElement">
      <file>${output}</file>
      <formatName>BEAM-DIMAP</formatName>
    </parameters>
  </node>
</graph>
