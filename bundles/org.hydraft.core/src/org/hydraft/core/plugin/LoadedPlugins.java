package org.hydraft.core.plugin;

import java.util.List;
import java.util.Set;
import org.hydraft.core.text.Text;

/**
 * What came of loading the user's plug-ins.
 *
 * @param ids the bundles that are at work
 * @param failures why each of the others is not
 */
public record LoadedPlugins(Set<String> ids, List<Text> failures) {}
