package com.bc.ceres.core;

public interface ProgressMonitor {
  ProgressMonitor NULL = null;

  void beginTask(String taskName, int totalWork);

  void worked(int work);

  boolean isCanceled();

  void done();
}
