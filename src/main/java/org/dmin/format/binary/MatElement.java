package org.dmin.format.binary;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.InflaterInputStream;
import org.dmin.format.Sizes;
import org.dmin.format.text.Line;

/**
 * A tagged element of a MATLAB 5 file. Every size is checked against the bytes that are there, by
 * the buffer's own bounds, so a damaged file allocates nothing. The usual library trusts those
 * sizes, and makes Java print warnings about sun.misc.Unsafe.
 */
record MatElement(int type, ByteBuffer data) {
  static final int ARRAY = 14;
  static final int COMPRESSED = 15;

  /** Reads the element at the buffer's position and moves past it and its padding. */
  static MatElement next(ByteBuffer in) {
    int tag = in.getInt();
    boolean small = tag >>> 16 != 0;
    int type = tag & 0xFFFF;
    int length = small ? tag >>> 16 : in.getInt();
    ByteBuffer data = in.slice(in.position(), length).order(in.order());
    int padded = small ? 4 : type == COMPRESSED ? length : (length + 7) & ~7;
    in.position(Math.min(in.limit(), in.position() + padded));
    return new MatElement(type, data);
  }

  /** What a compressed element holds, if that is at most {@code room} bytes. */
  MatElement inflate(int room) throws IOException {
    try (InputStream in =
        new InflaterInputStream(
            new ByteArrayInputStream(data.array(), data.arrayOffset(), data.limit()))) {
      return next(ByteBuffer.wrap(Sizes.readAll(in, room)).order(data.order()));
    }
  }

  /** The values, which may be stored in a narrower type than their array's class. */
  RawNumbers numbers() {
    return new RawNumbers(
        data,
        switch (type) {
          case 1 -> "i1";
          case 2 -> "u1";
          case 3 -> "i2";
          case 4 -> "u2";
          case 5 -> "i4";
          case 6 -> "u4";
          case 7 -> "f4";
          case 9 -> "f8";
          case 12 -> "i8";
          case 13 -> "u8";
          default -> throw new IllegalArgumentException("no numeric type: " + type);
        });
  }

  /** A name, up to its first zero byte. */
  String text(int from, int length) {
    return Line.shorten(
        StandardCharsets.ISO_8859_1.decode(data.slice(from, length)).toString().split("\0", 2)[0],
        63);
  }
}
