<graph id="compare-lee-sigma">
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
    </parameters>
  </node>
  <node id="Speckle-Filter">
    <operator>Speckle-Filter</operator>
    <sources>
      <sourceProduct refid="Read"/>
    </sources>
    <parameters>
      <filter>Lee Sigma</filter>
      <numLooksStr>1</numLooksStr>
      <windowSize>7x7</windowSize>
      <targetWindowSizeStr>3x3</targetWindowSizeStr>
      <sigmaStr>0.9</sigmaStr>
    </parameters>
  </node>
  <node id="BandMerge">
    <operator>BandMerge</operator>
    <sources>
      <sourceProduct refid="Sparse-Despeckle"/>
      <sourceProduct.1 refid="Speckle-Filter"/>
    </sources>
    <parameters/>
  </node>
  <node id="Write">
    <operator>Write</operator>
    <sources>
      <sourceProduct refid="BandMerge"/>
    </sources>
    <parameters>
      <file><![CDATA[${output}]]></file>
      <formatName>BEAM-DIMAP</formatName>
    </parameters>
  </node>
  <applicationData id="Presentation">
    <Description>Sparse Despeckle beside Lee Sigma, whose bands end in _2. Set Lee Sigma's looks to the scene's.</Description>
    <node id="Read">
      <displayPosition x="30.0" y="80.0"/>
    </node>
    <node id="Sparse-Despeckle">
      <displayPosition x="150.0" y="30.0"/>
    </node>
    <node id="Speckle-Filter">
      <displayPosition x="160.0" y="130.0"/>
    </node>
    <node id="BandMerge">
      <displayPosition x="340.0" y="80.0"/>
    </node>
    <node id="Write">
      <displayPosition x="480.0" y="80.0"/>
    </node>
  </applicationData>
</graph>
