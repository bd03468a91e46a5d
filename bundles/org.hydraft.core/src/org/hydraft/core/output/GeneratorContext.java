package org.hydraft.core.output;

import org.hydraft.core.extension.Extensions;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.core.text.Language;

/** All that a generator, a sheet or a chapter is made from. */
public record GeneratorContext(Calculation calculation, Language language, Extensions extensions, Progress progress) {}
