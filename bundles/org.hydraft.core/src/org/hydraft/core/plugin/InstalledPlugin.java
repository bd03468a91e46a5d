package org.hydraft.core.plugin;

import java.nio.file.Path;
import java.util.List;
import org.hydraft.core.text.Text;

/**
 * A jar in the user's folder of plug-ins.
 *
 * @param id the bundle's symbolic name; the name of the file if it is no bundle
 * @param troubles why it cannot be loaded; empty if it can
 */
public record InstalledPlugin(String id, String version, String name, Path file, List<Text> troubles) {}
