package org.hydraft.wells.model.layout;

import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.chambers.Paving;

/**
 * What the engineer fixed for a well, or the settings give.
 *
 * @param chamber empty, like a null depth, if Hydraft is to choose
 * @param swaps the marks of replacements, by the marks that they replace
 */
public record Wishes(
        String chamber, @Nullable Double pipeDepthM, Paving paving, String cover, Map<String, String> swaps) {}
