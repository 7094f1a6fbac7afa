package javax.media.jai;

public final class JAI {
  public static native JAI getDefaultInstance();

  public native TileScheduler getTileScheduler();

  public native TileCache getTileCache();
}
