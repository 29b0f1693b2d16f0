package org.chiefray.imaging.formats;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.stream.ImageInputStreamImpl;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A buffered file for one thread. Unlike the JDK's, it opens names that the locale cannot spell.
 */
final class FileInput extends ImageInputStreamImpl {
  private final SeekableByteChannel channel;
  private final long length;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 15).limit(0);
  private long bufferStart;

  FileInput(Path file) throws IOException {
    length = Files.size(file);
    channel = Files.newByteChannel(file);
  }

  @Override
  public long length() {
    return length;
  }

  long remaining() {
    return length - streamPos;
  }

  /** The next bytes, one character each. */
  String readText(int count) throws IOException {
    return new String(readBytes(count), StandardCharsets.ISO_8859_1);
  }

  /** The next bytes. A count that the file cannot hold fails before it is allocated. */
  byte[] readBytes(long count) throws IOException {
    if (count < 0 || count > Math.min(remaining(), Integer.MAX_VALUE - 8)) {
      throw new EOFException();
    }
    byte[] bytes = new byte[(int) count];
    readFully(bytes);
    return bytes;
  }

  @Override
  public int read() throws IOException {
    return fill() ? buffer.get((int) (streamPos++ - bufferStart)) & 0xFF : -1;
  }

  /** Short only at the end of the file, which the inherited readers of numbers rely on. */
  @Override
  public int read(byte @Nullable [] bytes, int offset, int count) throws IOException {
    int done = 0;
    // Long stretches bypass the buffer, in steps that keep the channel's own copy small.
    while (bytes != null && count - done > buffer.capacity() && streamPos < length) {
      int step =
          channel
              .position(streamPos)
              .read(ByteBuffer.wrap(bytes, offset + done, Math.min(count - done, 1 << 18)));
      if (step <= 0) {
        break;
      }
      streamPos += step;
      done += step;
    }
    while (done < count && fill()) {
      int at = (int) (streamPos - bufferStart);
      int step = Math.min(count - done, buffer.limit() - at);
      buffer.get(at, bytes, offset + done, step);
      streamPos += step;
      done += step;
    }
    return done == 0 && count > 0 ? -1 : done;
  }

  @Override
  public void close() throws IOException {
    super.close();
    channel.close();
  }

  private boolean fill() throws IOException {
    bitOffset = 0;
    if (streamPos < bufferStart || streamPos >= bufferStart + buffer.limit()) {
      bufferStart = streamPos;
      buffer.clear();
      if (streamPos < length) {
        channel.position(streamPos).read(buffer);
      }
      buffer.flip();
    }
    return buffer.limit() > 0;
  }
}
