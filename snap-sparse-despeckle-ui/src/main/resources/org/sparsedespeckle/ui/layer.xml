<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE filesystem PUBLIC "-//NetBeans//DTD Filesystem 1.2//EN"
    "http://www.netbeans.org/dtds/filesystem-1_2.dtd">
<filesystem>
  <folder name="Actions">
    <folder name="Operators">
      <file name="org-sparsedespeckle-SparseDespeckle.instance">
        <attr name="instanceCreate" methodvalue="org.openide.awt.Actions.alwaysEnabled"/>
        <attr name="delegate" methodvalue="org.esa.snap.graphbuilder.rcp.actions.OperatorAction.create"/>
        <attr name="displayName" stringvalue="Sparse Despeckle"/>
        <attr name="operatorName" stringvalue="Sparse-Despeckle"/>
        <attr name="dialogTitle" stringvalue="Sparse Despeckle"/>
        <attr name="targetProductNameSuffix" stringvalue="_Spk"/>
        <attr name="helpId" stringvalue="sparseDespeckle"/>
      </file>
      <file name="org-sparsedespeckle-PolarimetricSparseDespeckle.instance">
        <attr name="instanceCreate" methodvalue="org.openide.awt.Actions.alwaysEnabled"/>
        <attr name="delegate" methodvalue="org.esa.snap.graphbuilder.rcp.actions.OperatorAction.create"/>
        <attr name="displayName" stringvalue="Polarimetric Sparse Despeckle"/>
        <attr name="operatorName" stringvalue="Polarimetric-Sparse-Despeckle"/>
        <attr name="dialogTitle" stringvalue="Polarimetric Sparse Despeckle"/>
        <attr name="targetProductNameSuffix" stringvalue="_Spk"/>
        <attr name="helpId" stringvalue="polarimetricSparseDespeckle"/>
      </file>
    </folder>
  </folder>
  <folder name="Menu">
    <!-- The Microwave Toolbox's own positions, so that the menu also has a place without it. -->
    <folder name="Radar">
      <attr name="position" intvalue="510"/>
      <folder name="Speckle Filtering">
        <attr name="position" intvalue="200"/>
        <file name="org-sparsedespeckle-SparseDespeckle.shadow">
          <attr name="originalFile" stringvalue="Actions/Operators/org-sparsedespeckle-SparseDespeckle.instance"/>
          <attr name="position" intvalue="157"/>
        </file>
      </folder>
      <folder name="Polarimetric">
        <attr name="position" intvalue="500"/>
        <file name="org-sparsedespeckle-PolarimetricSparseDespeckle.shadow">
          <attr name="originalFile" stringvalue="Actions/Operators/org-sparsedespeckle-PolarimetricSparseDespeckle.instance"/>
          <attr name="position" intvalue="257"/>
        </file>
      </folder>
    </folder>
  </folder>
  <folder name="OperatorUIs">
    <file name="org.sparsedespeckle.ui.SparseDespeckleUi">
      <attr name="operatorUIClass" stringvalue="org.sparsedespeckle.ui.SparseDespeckleUi"/>
      <attr name="operatorName" stringvalue="Sparse-Despeckle"/>
    </file>
    <file name="org.sparsedespeckle.ui.SparseDespeckleUi.polarimetric">
      <attr name="operatorUIClass" stringvalue="org.sparsedespeckle.ui.SparseDespeckleUi"/>
      <attr name="operatorName" stringvalue="Polarimetric-Sparse-Despeckle"/>
    </file>
  </folder>
  <folder name="Services">
    <folder name="JavaHelp">
      <file name="org-sparsedespeckle-help.xml" url="help/reference.xml">
        <attr name="position" intvalue="5957"/>
      </file>
    </folder>
  </folder>
</filesystem>
