package org.hydraft.ui.part;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;

/** The SVG icons in the folder {@code icons} of a bundle. */
public final class Icons {
    private Icons() {}

    /** The icon {@code icons/NAME.svg} of the bundle of that class, else of the workbench's bundle. */
    public static ImageDescriptor descriptor(Class<?> neighbour, String name) {
        String path = "icons/" + name + ".svg";
        return ResourceLocator.imageDescriptorFromBundle(neighbour, path)
                .or(() -> ResourceLocator.imageDescriptorFromBundle(Icons.class, path))
                .orElseThrow(() -> new IllegalArgumentException(neighbour.getName() + " has no " + path));
    }

    /** A shared image, which is not to be disposed. */
    public static Image image(Class<?> neighbour, String name) {
        String key = neighbour.getName() + "/" + name;
        ImageRegistry images = JFaceResources.getImageRegistry();
        if (images.getDescriptor(key) == null) {
            images.put(key, descriptor(neighbour, name));
        }
        return images.get(key);
    }
}
