package org.hydraft.ui.window;

import java.io.IOException;
import java.net.URL;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;

/** Makes GTK's controls as low as those of the other systems. */
final class CompactControls {
    private static final String STYLE_PROPERTY = "org.eclipse.swt.internal.gtk.cssFile";

    private CompactControls() {}

    /** Call it before the display is made. SWT reads the style from a file, and only on GTK. */
    static void install() {
        if (Platform.WS_GTK.equals(Platform.getWS()) && System.getProperty(STYLE_PROPERTY) == null) {
            try {
                URL style = FileLocator.toFileURL(CompactControls.class.getResource("compact-gtk.css"));
                System.setProperty(STYLE_PROPERTY, style.getPath());
            } catch (IOException e) {
                ILog.of(CompactControls.class).warn("The controls keep the size that GTK gives them", e);
            }
        }
    }
}
