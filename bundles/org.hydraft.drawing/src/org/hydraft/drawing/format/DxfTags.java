package org.hydraft.drawing.format;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import org.hydraft.drawing.display.Xy;

/** The group codes and values of a part of a DXF file. */
final class DxfTags {
    private final StringBuilder text = new StringBuilder();
    private final AtomicInteger lastHandle;

    /** @param lastHandle shared by all parts of one file */
    DxfTags(AtomicInteger lastHandle) {
        this.lastHandle = lastHandle;
    }

    String newHandle() {
        return Integer.toHexString(lastHandle.incrementAndGet()).toUpperCase(Locale.ROOT);
    }

    DxfTags tag(int code, String value) {
        text.append(code).append("\r\n").append(value).append("\r\n");
        return this;
    }

    DxfTags tag(int code, double value) {
        return tag(code, Figures.of(value));
    }

    DxfTags point(int code, Xy point) {
        return tag(code, point.x()).tag(code + 10, point.y());
    }

    DxfTags spacePoint(int code, Xy point) {
        return point(code, point).tag(code + 20, 0);
    }

    /** Begins an object of that type. */
    DxfTags object(String type, String handle, String owner) {
        return tag(0, type).tag(type.equals("DIMSTYLE") ? 105 : 5, handle).tag(330, owner);
    }

    DxfTags section(String name, DxfTags content) {
        tag(0, "SECTION").tag(2, name).text.append(content.text);
        return tag(0, "ENDSEC");
    }

    byte[] bytes() {
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }
}
