<graph id="sentinel1-grd">
  <version>1.0</version>
  <node id="Read">
    <operator>Read</operator>
    <sources/>
    <parameters>
      <file><![CDATA[${input}]]></file>
    </parameters>
  </node>
  <node id="Apply-Orbit-File">
    <operator>Apply-Orbit-File</operator>
    <sources>
      <sourceProduct refid="Read"/>
    </sources>
    <parameters>
      <orbitType>Sentinel Precise (Auto Download)</orbitType>
      <continueOnFail>false</continueOnFail>
    </parameters>
  </node>
  <node id="Remove-GRD-Border-Noise">
    <operator>Remove-GRD-Border-Noise</operator>
    <sources>
      <sourceProduct refid="Apply-Orbit-File"/>
    </sources>
    <parameters>
      <borderLimit>500</borderLimit>
      <trimThreshold>0.5</trimThreshold>
    </parameters>
  </node>
  <node id="ThermalNoiseRemoval">
    <operator>ThermalNoiseRemoval</operator>
    <sources>
      <sourceProduct refid="Remove-GRD-Border-Noise"/>
    </sources>
    <parameters>
      <removeThermalNoise>true</removeThermalNoise>
    </parameters>
  </node>
  <node id="Calibration">
    <operator>Calibration</operator>
    <sources>
      <sourceProduct refid="ThermalNoiseRemoval"/>
    </sources>
    <parameters>
      <outputSigmaBand>true</outputSigmaBand>
      <outputImageScaleInDb>false</outputImageScaleInDb>
    </parameters>
  </node>
  <node id="Sparse-Despeckle">
    <operator>Sparse-Despeckle</operator>
    <sources>
      <sourceProduct refid="Calibration"/>
    </sources>
    <parameters>
      <preset>balanced</preset>
    </parameters>
  </node>
  <node id="Terrain-Correction">
    <operator>Terrain-Correction</operator>
    <sources>
      <sourceProduct refid="Sparse-Despeckle"/>
    </sources>
    <parameters>
      <demName>Copernicus 30m Global DEM</demName>
      <mapProjection>AUTO:42001</mapProjection>
      <nodataValueAtSea>false</nodataValueAtSea>
    </parameters>
  </node>
  <node id="LinearToFromdB">
    <operator>LinearToFromdB</operator>
    <sources>
      <sourceProduct refid="Terrain-Correction"/>
    </sources>
    <parameters/>
  </node>
  <node id="Write">
    <operator>Write</operator>
    <sources>
      <sourceProduct refid="LinearToFromdB"/>
    </sources>
    <parameters>
      <file><![CDATA[${output}]]></file>
      <formatName>BEAM-DIMAP</formatName>
    </parameters>
  </node>
  <applicationData id="Presentation">
    <Description>Sentinel-1 GRD to despeckled, terrain-corrected sigma nought in dB. Downloads orbits and a DEM.</Description>
    <node id="Read">
      <displayPosition x="30.0" y="30.0"/>
    </node>
    <node id="Apply-Orbit-File">
      <displayPosition x="230.0" y="30.0"/>
    </node>
    <node id="Remove-GRD-Border-Noise">
      <displayPosition x="430.0" y="30.0"/>
    </node>
    <node id="ThermalNoiseRemoval">
      <displayPosition x="430.0" y="100.0"/>
    </node>
    <node id="Calibration">
      <displayPosition x="230.0" y="100.0"/>
    </node>
    <node id="Sparse-Despeckle">
      <displayPosition x="30.0" y="100.0"/>
    </node>
    <node id="Terrain-Correction">
      <displayPosition x="30.0" y="170.0"/>
    </node>
    <node id="LinearToFromdB">
      <displayPosition x="230.0" y="170.0"/>
    </node>
    <node id="Write">
      <displayPosition x="430.0" y="170.0"/>
    </node>
  </applicationData>
</graph>
