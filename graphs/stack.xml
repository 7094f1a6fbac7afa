<graph id="stack">
  <version>1.0</version>
  <node id="Read">
    <operator>Read</operator>
    <sources/>
    <parameters>
      <file><![CDATA[${input}]]></file>
    </parameters>
  </node>
  <node id="Sparse-Despeckle">
    <operator>Sparse-Despeckle</operator>
    <sources>
      <sourceProduct refid="Read"/>
    </sources>
    <parameters>
      <preset>balanced</preset>
      <joint>true</joint>
    </parameters>
  </node>
  <node id="Write">
    <operator>Write</operator>
    <sources>
      <sourceProduct refid="Sparse-Despeckle"/>
    </sources>
    <parameters>
      <file><![CDATA[${output}]]></file>
      <formatName>BEAM-DIMAP</formatName>
    </parameters>
  </node>
  <applicationData id="Presentation">
    <Description>The dates and polarisations of a coregistered stack, filtered together.</Description>
    <node id="Read">
      <displayPosition x="30.0" y="30.0"/>
    </node>
    <node id="Sparse-Despeckle">
      <displayPosition x="230.0" y="30.0"/>
    </node>
    <node id="Write">
      <displayPosition x="430.0" y="30.0"/>
    </node>
  </applicationData>
</graph>
