package org.chiefray.files;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * Encodes three channels of 32-bit floats as PFM or as OpenEXR, which our OpenCV keeps switched
 * off.
 */
public final class FloatMaps {
  private static final int CHANNELS = 3;
  private static final int EXR_MAGIC = 20000630;
  private static final int EXR_VERSION = 2;
  private static final int EXR_FLOAT = 2;

  /** The values. Row 0 is the top, and channel 0 is red. */
  public interface Source {
    float at(int x, int y, int channel);
  }

  private FloatMaps() {}

  /** The usual PFM, which stores the bottom row first. */
  public static byte[] pfm(int width, int height, Source source) {
    byte[] header = ascii("PF\n" + width + " " + height + "\n-1.0\n");
    ByteBuffer out =
        buffer(header.length + Math.multiplyExact(width * height, CHANNELS * Float.BYTES))
            .put(header);
    for (int y = height - 1; y >= 0; y--) {
      for (int i = 0; i < CHANNELS * width; i++) {
        out.putFloat(source.at(i / CHANNELS, y, i % CHANNELS));
      }
    }
    return out.array();
  }

  /** Uncompressed scan lines. */
  public static byte[] exr(int width, int height, Source source) {
    ByteBuffer header = exrHeader(width, height);
    int rowBytes = CHANNELS * Float.BYTES * width;
    int firstRow = header.remaining() + Long.BYTES * height;
    int stride = 2 * Integer.BYTES + rowBytes;
    ByteBuffer out = buffer(firstRow + Math.multiplyExact(stride, height)).put(header);
    for (long y = 0; y < height; y++) {
      out.putLong(firstRow + y * stride);
    }
    for (int y = 0; y < height; y++) {
      out.putInt(y).putInt(rowBytes);
      for (int i = 0; i < CHANNELS * width; i++) {
        out.putFloat(source.at(i % width, y, CHANNELS - 1 - i / width));
      }
    }
    return out.array();
  }

  private static ByteBuffer exrHeader(int width, int height) {
    ByteBuffer header = buffer(512).putInt(EXR_MAGIC).putInt(EXR_VERSION);
    ByteBuffer channels = buffer(CHANNELS * 18 + 1);
    // The format wants them in alphabetical order.
    for (String name : List.of("B", "G", "R")) {
      channels.put(ascii(name + "\0")).putInt(EXR_FLOAT).putInt(0).putInt(1).putInt(1);
    }
    ByteBuffer window = buffer(16).putInt(0).putInt(0).putInt(width - 1).putInt(height - 1);
    attribute(header, "channels", "chlist", channels);
    attribute(header, "compression", "compression", buffer(1));
    attribute(header, "dataWindow", "box2i", window);
    attribute(header, "displayWindow", "box2i", window);
    attribute(header, "lineOrder", "lineOrder", buffer(1));
    attribute(header, "pixelAspectRatio", "float", buffer(4).putFloat(1));
    attribute(header, "screenWindowCenter", "v2f", buffer(8));
    attribute(header, "screenWindowWidth", "float", buffer(4).putFloat(1));
    return header.put((byte) 0).flip();
  }

  private static void attribute(ByteBuffer header, String name, String type, ByteBuffer value) {
    header.put(ascii(name + "\0" + type + "\0")).putInt(value.capacity()).put(value.array());
  }

  private static ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }
}
