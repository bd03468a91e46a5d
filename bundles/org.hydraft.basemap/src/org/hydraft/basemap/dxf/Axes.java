package org.hydraft.basemap.dxf;

/** A coordinate system, given in its parent's. */
record Axes(Vector origin, Vector x, Vector y, Vector z) {
    static final Axes WORLD = new Axes(Vector.ZERO, Vector.X, Vector.Y, Vector.Z);

    /** That of a flat entity, by the DXF reference's arbitrary axis algorithm. Mirroring leaves the normal downward. */
    static Axes ofObject(Vector normal) {
        boolean nearZ = Math.abs(normal.x()) < 1.0 / 64 && Math.abs(normal.y()) < 1.0 / 64;
        Vector x = (nearZ ? Vector.Y : Vector.Z).cross(normal).unit();
        return new Axes(Vector.ZERO, x, normal.cross(x), normal);
    }

    static Axes turned(Vector origin, double angleDeg) {
        Vector x = Vector.heading(Math.toRadians(angleDeg));
        return new Axes(origin, x, Vector.Z.cross(x), Vector.Z);
    }

    Vector direction(Vector local) {
        return x.times(local.x()).plus(y.times(local.y())).plus(z.times(local.z()));
    }

    Vector point(Vector local) {
        return origin.plus(direction(local));
    }

    Axes holding(Axes child) {
        return new Axes(point(child.origin), direction(child.x), direction(child.y), direction(child.z));
    }

    Axes moved(Vector local) {
        return new Axes(point(local), x, y, z);
    }

    Axes scaled(double xScale, double yScale, double zScale) {
        return new Axes(origin, x.times(xScale), y.times(yScale), z.times(zScale));
    }
}
