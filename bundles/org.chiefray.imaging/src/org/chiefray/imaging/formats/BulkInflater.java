package org.chiefray.imaging.formats;

import com.fulcrumgenomics.jlibdeflate.LibdeflateDecompressor;
import com.fulcrumgenomics.jlibdeflate.LibdeflateException;
import java.lang.ref.WeakReference;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;

/**
 * Decompresses in one piece with libdeflate, which takes under half of zlib's time but cannot
 * stream. All of these together hold a bounded amount of memory; whoever gets none uses zlib.
 */
final class BulkInflater implements AutoCloseable {
  private static final int BUDGET_MB = (int) Math.min(256, Runtime.getRuntime().maxMemory() >> 22);
  private static final Semaphore FREE_MB = new Semaphore(BUDGET_MB);
  private static final boolean LOADED = loads();

  /** Frames of a capture are alike, so each takes over the last one's array. */
  private static final Queue<WeakReference<byte[]>> SPARE = new ConcurrentLinkedQueue<>();

  private final int packedBytes;
  private final int rawBytes;
  private final int megabytes;
  private final byte[] buffer;

  BulkInflater(long packedBytes, long rawBytes) {
    // With room for a later frame that compresses less well.
    long wantedMb = 1 + (rawBytes + packedBytes * 5 / 4 >> 20);
    megabytes =
        LOADED && wantedMb <= BUDGET_MB && FREE_MB.tryAcquire((int) wantedMb) ? (int) wantedMb : 0;
    this.packedBytes = (int) packedBytes;
    this.rawBytes = (int) rawBytes;
    try {
      buffer =
          megabytes == 0
              ? new byte[0]
              : spare(rawBytes + packedBytes).orElseGet(() -> new byte[megabytes << 20]);
    } catch (OutOfMemoryError e) {
      FREE_MB.release(megabytes);
      throw e;
    }
  }

  boolean isReady() {
    return megabytes > 0;
  }

  /** The compressed bytes go at its start, and the decompressed ones follow them. */
  byte[] buffer() {
    return buffer;
  }

  /** False unless the data are sound and of exactly the stated length. */
  boolean inflate() {
    return Library.inflate(buffer, packedBytes, rawBytes);
  }

  @Override
  public void close() {
    if (isReady()) {
      SPARE.add(new WeakReference<>(buffer));
      FREE_MB.release(megabytes);
    }
  }

  private static Optional<byte[]> spare(long leastBytes) {
    return Optional.ofNullable(SPARE.poll())
        .map(WeakReference::get)
        .filter(bytes -> bytes.length >= leastBytes);
  }

  /** The library unpacks itself into the temporary folder, where a system may forbid running it. */
  private static boolean loads() {
    try {
      Library.load();
      return true;
    } catch (LinkageError | RuntimeException e) {
      return false;
    }
  }

  /** Apart, so that the rest links without it. */
  private static final class Library {
    static void load() {
      new LibdeflateDecompressor().close();
    }

    static boolean inflate(byte[] buffer, int packedBytes, int rawBytes) {
      try (LibdeflateDecompressor decompressor = new LibdeflateDecompressor()) {
        return decompressor
                .zlibDecompressEx(buffer, 0, packedBytes, buffer, packedBytes, rawBytes)
                .outputBytesProduced()
            == rawBytes;
      } catch (LibdeflateException e) {
        return false;
      }
    }
  }
}
