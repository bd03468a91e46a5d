package org.hydraft.basemap.dxf;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.hydraft.basemap.dxf.Entity.Tag;

/** The values of a binary DXF file, whose types follow from their group codes. */
final class BinaryValues {
    private enum Type {
        TEXT,
        REAL,
        INT8,
        INT16,
        INT32,
        INT64,
        CHUNK
    }

    private static final NavigableMap<Integer, Type> FROM_CODE = new TreeMap<>();

    static {
        from(Type.TEXT, Integer.MIN_VALUE, 100, 300, 320, 390, 410, 430, 470, 1005);
        from(Type.REAL, 10, 110, 210, 460, 1010);
        from(Type.INT8, 290);
        from(Type.INT16, 60, 170, 270, 370, 400, 1060);
        from(Type.INT32, 90, 420, 440, 1071);
        from(Type.INT64, 160);
        from(Type.CHUNK, 310, 1004);
    }

    private BinaryValues() {}

    private static void from(Type type, int... firstCodes) {
        Arrays.stream(firstCodes).forEach(code -> FROM_CODE.put(code, type));
    }

    static Tag read(int code, ByteBuffer bytes, Function<byte[], String> decoder) {
        return switch (FROM_CODE.floorEntry(code).getValue()) {
            case TEXT -> new Tag(code, decoder.apply(untilZero(bytes)), 0);
            case REAL -> new Tag(code, "", bytes.getDouble());
            case INT8 -> new Tag(code, "", bytes.get());
            case INT16 -> new Tag(code, "", bytes.getShort());
            case INT32 -> new Tag(code, "", bytes.getInt());
            case INT64 -> new Tag(code, "", bytes.getLong());
            case CHUNK -> {
                bytes.get(new byte[Byte.toUnsignedInt(bytes.get())]);
                yield new Tag(code, "", 0);
            }
        };
    }

    private static byte[] untilZero(ByteBuffer bytes) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        for (byte next = bytes.get(); next != 0; next = bytes.get()) {
            text.write(next);
        }
        return text.toByteArray();
    }
}
