<graph id="sentinel1-slc">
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
      <outputImageInComplex>false</outputImageInComplex>
    </parameters>
  </node>
  <node id="TOPSAR-Deburst">
    <operator>TOPSAR-Deburst</operator>
    <sources>
      <sourceProduct refid="Calibration"/>
    </sources>
    <parameters/>
  </node>
  <node id="Sparse-Despeckle">
    <operator>Sparse-Despeckle</operator>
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
      <sourceProduct refid="Sparse-Despeckle"/>
    </sources>
    <parameters>
      <nRgLooks>4</nRgLooks>
      <nAzLooks>1</nAzLooks>
      <outputIntensity>true</outputIntensity>
      <grSquarePixel>true</grSquarePixel>
    </parameters>
  </node>
  <node id="Write">
    <operator>Write</operator>
    <sources>
      <sourceProduct refid="Multilook"/>
    </sources>
    <parameters>
      <file><![CDATA[${output}]]></file>
      <formatName>BEAM-DIMAP</formatName>
    </parameters>
  </node>
  <applicationData id="Presentation">
    <Description>Sentinel-1 SLC to despeckled sigma nought with square pixels, in radar geometry.</Description>
    <node id="Read">
      <displayPosition x="30.0" y="30.0"/>
    </node>
    <node id="Calibration">
      <displayPosition x="230.0" y="30.0"/>
    </node>
    <node id="TOPSAR-Deburst">
      <displayPosition x="430.0" y="30.0"/>
    </node>
    <node id="Sparse-Despeckle">
      <displayPosition x="430.0" y="100.0"/>
    </node>
    <node id="Multilook">
      <displayPosition x="230.0" y="100.0"/>
    </node>
    <node id="Write">
      <displayPosition x="30.0" y="100.0"/>
    </node>
  </applicationData>
</graph>
