package javax.media.jai.util;

public interface ImagingListener {
  boolean errorOccurred(String message, Throwable thrown, Object where, boolean retryable)
      throws RuntimeException;
}
