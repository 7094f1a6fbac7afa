package javax.media.jai;

public interface TileCache {
  long getMemoryCapacity();
}
