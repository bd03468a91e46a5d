package org.hydraft.ui.network.paint;

/** One layer of a frame. */
@FunctionalInterface
public interface Layer {
    void paint(Pen pen, Scene scene);
}
