package org.dmin.format.binary;

import java.nio.ByteBuffer;
import java.util.Objects;

/**
 * Numbers side by side in a binary file.
 *
 * @param type NumPy's name of their type: b, i, u or f, and the size in bytes
 */
record RawNumbers(ByteBuffer data, String type) {
  static final String TYPES = "b1|[iu][1248]|f[248]";

  int count() {
    return data.limit() / (type.charAt(1) - '0');
  }

  double get(int i) {
    Objects.checkIndex(i, data.limit());
    return switch (type) {
      case "b1", "u1" -> data.get(i) & 0xFF;
      case "i1" -> data.get(i);
      case "u2" -> data.getChar(2 * i);
      case "i2" -> data.getShort(2 * i);
      case "u4" -> (double) Integer.toUnsignedLong(data.getInt(4 * i));
      case "i4" -> data.getInt(4 * i);
      case "f2" -> Float.float16ToFloat(data.getShort(2 * i));
      case "f4" -> data.getFloat(4 * i);
      case "f8" -> data.getDouble(8 * i);
      default -> (double) data.getLong(8 * i);
    };
  }
}
