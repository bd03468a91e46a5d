package org.hydraft.core.output;

import java.io.IOException;

/** Writes files from a calculation. Contributed to the extension point {@code org.hydraft.core.generators}. */
public interface Generator {
    /** Writes nothing where the project has nothing for it. It may run beside other generators. */
    void generate(GeneratorContext context, OutputFolder folder) throws IOException;
}
