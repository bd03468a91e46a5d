package org.hydraft.ui.part;

import java.util.function.Supplier;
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

    /** A shared image of one of the workbench's icons, drawn that many times larger. */
    public static Image large(String name, int times) {
        ImageDescriptor icon = descriptor(Icons.class, name);
        return shared(
                name + "*" + times,
                () -> ImageDescriptor.createFromImageDataProvider(zoom -> icon.getImageData(zoom * times)));
    }

    /** A shared image, which is not to be disposed. */
    public static Image image(Class<?> neighbour, String name) {
        return shared(neighbour.getName() + "/" + name, () -> descriptor(neighbour, name));
    }

    private static Image shared(String key, Supplier<ImageDescriptor> descriptor) {
        ImageRegistry images = JFaceResources.getImageRegistry();
        if (images.getDescriptor(key) == null) {
            images.put(key, descriptor.get());
        }
        return images.get(key);
    }
}
