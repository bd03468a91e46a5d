package org.hydraft.basemap.dxf;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/** A group 0 and the groups up to the next one. */
record Entity(String type, List<Tag> tags) {
    /** @param number the value of a numeric group, else 0 */
    record Tag(int code, String text, double number) {}

    boolean has(int code) {
        return find(code) != null;
    }

    private @Nullable Tag find(int code) {
        for (Tag tag : tags) {
            if (tag.code == code) {
                return tag;
            }
        }
        return null;
    }

    String text(int code, String absent) {
        Tag tag = find(code);
        return tag == null ? absent : tag.text;
    }

    double number(int code, double absent) {
        Tag tag = find(code);
        return tag == null ? absent : tag.number;
    }

    int whole(int code) {
        return (int) number(code, 0);
    }

    boolean flag(int mask) {
        return (whole(70) & mask) != 0;
    }

    double[] numbers(int code) {
        return tags.stream()
                .filter(tag -> tag.code == code)
                .mapToDouble(Tag::number)
                .toArray();
    }

    /** The point whose x has that code. */
    Vector point(int code) {
        return new Vector(number(code, 0), number(code + 10, 0), number(code + 20, 0));
    }

    List<Vector> points(int code) {
        double[] xs = numbers(code);
        double[] ys = numbers(code + 10);
        double[] zs = numbers(code + 20);
        return IntStream.range(0, Math.min(xs.length, ys.length))
                .mapToObj(i -> new Vector(xs[i], ys[i], i < zs.length ? zs[i] : 0))
                .toList();
    }

    /** The extrusion direction. */
    Vector normal() {
        Vector normal = new Vector(number(210, 0), number(220, 0), number(230, 1));
        return normal.length() == 0 ? Vector.Z : normal.unit();
    }
}
