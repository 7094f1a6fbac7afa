<graph id="sentinel1-dual-pol">
  <version>1.0</version>
  <node id="Read">
    <operator>Read</operator>
    <sources/>
    <parameters>
      <file><![CDATA[${input}]]></file>
    </parameters>
  </node>
  <node id="Calibration">
    <operator>Calibration</operator>
    <sources>
      <sourceProduct refid="Read"/>
    </sources>
    <parameters>
      <outputSigmaBand>true</outputSigmaBand>
      <outputImageScaleInDb>false</outputImageScaleInDb>
      <outputImageInComplex>true</outputImageInComplex>
    </parameters>
  </node>
  <node id="TOPSAR-Deburst">
    <operator>TOPSAR-Deburst</operator>
    <sources>
      <sourceProduct refid="Calibration"/>
    </sources>
    <parameters/>
  </node>
  <node id="Polarimetric-Sparse-Despeckle">
    <operator>Polarimetric-Sparse-Despeckle</operator>
    <sources>
      <sourceProduct refid="TOPSAR-Deburst"/>
    </sources>
    <parameters>
      <preset>balanced</preset>
    </parameters>
  </node>
  <node id="Multilook">
    <operator>Multilook</operator>
    <sources>
      <sourceProduct refid="Polarimetric-Sparse-Despeckle"/>
    </sources>
    <parameters>
      <nRgLooks>4</nRgLooks>
      <nAzLooks>1</nAzLooks>
      <outputIntensity>false</outputIntensity>
      <grSquarePixel>true</grSquarePixel>
    </parameters>
  </node>
  <node id="Polarimetric-Decomposition">
    <operator>Polarimetric-Decomposition</operator>
    <sources>
      <sourceProduct refid="Multilook"/>
    </sources>
    <parameters>
      <decomposition>H-Alpha Dual Pol Decomposition</decomposition>
      <windowSize>1</windowSize>
    </parameters>
  </node>
  <node id="Write">
    <operator>Write</operator>
    <sources>
      <sourceProduct refid="Polarimetric-Decomposition"/>
    </sources>
    <parameters>
      <file><![CDATA[${output}]]></file>
      <formatName>BEAM-DIMAP</formatName>
    </parameters>
  </node>
  <applicationData id="Presentation">
    <Description>Sentinel-1 SLC to entropy, anisotropy and alpha of the despeckled C2 matrix, with square pixels, in radar geometry.</Description>
    <node id="Read">
      <displayPosition x="30.0" y="30.0"/>
    </node>
    <node id="Calibration">
      <displayPosition x="230.0" y="30.0"/>
    </node>
    <node id="TOPSAR-Deburst">
      <displayPosition x="430.0" y="30.0"/>
    </node>
    <node id="Polarimetric-Sparse-Despeckle">
      <displayPosition x="330.0" y="100.0"/>
    </node>
    <node id="Multilook">
      <displayPosition x="30.0" y="100.0"/>
    </node>
    <node id="Polarimetric-Decomposition">
      <displayPosition x="30.0" y="170.0"/>
    </node>
    <node id="Write">
      <displayPosition x="330.0" y="170.0"/>
    </node>
  </applicationData>
</graph>
