package org.chiefray.mapping;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/** The number types of PLY, each of which has two names. */
enum PlyType {
  CHAR("int8", Byte.MAX_VALUE, ByteBuffer::get),
  UCHAR("uint8", 255, bytes -> Byte.toUnsignedInt(bytes.get())),
  SHORT("int16", Short.MAX_VALUE, ByteBuffer::getShort),
  USHORT("uint16", 65_535, ByteBuffer::getChar),
  INT("int32", 255, ByteBuffer::getInt),
  UINT("uint32", 255, bytes -> Integer.toUnsignedLong(bytes.getInt())),
  FLOAT("float32", 1, ByteBuffer::getFloat),
  DOUBLE("float64", 1, ByteBuffer::getDouble);

  /** The brightest value of a colour channel. */
  final double fullScale;

  final ToDoubleFunction<ByteBuffer> binary;
  private final String sizedName;

  PlyType(String sizedName, double fullScale, ToDoubleFunction<ByteBuffer> binary) {
    this.sizedName = sizedName;
    this.fullScale = fullScale;
    this.binary = binary;
  }

  static PlyType named(String name) {
    return Arrays.stream(values())
        .filter(type -> type.name().equalsIgnoreCase(name) || type.sizedName.equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("unknown type " + name));
  }
}
