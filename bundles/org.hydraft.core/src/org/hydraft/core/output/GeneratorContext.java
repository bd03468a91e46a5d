package org.hydraft.core.output;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hydraft.core.extension.Extensions;
import org.hydraft.core.extension.PluginFailure;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.core.results.Finding;
import org.hydraft.core.text.Language;

/** All that a generator, a sheet or a chapter is made from. */
public record GeneratorContext(Calculation calculation, Language language, Extensions extensions, Progress progress) {
    /**
     * Does the work. When a plug-in throws, it starts again without that contribution and with a finding that names it,
     * so nothing half made is left.
     *
     * @param failures is given each such finding
     */
    public <T> T despiteFailingPlugins(Function<GeneratorContext, T> work, Consumer<Finding> failures) {
        try {
            return work.apply(this);
        } catch (PluginFailure failure) {
            if (extensions.leavesOut(failure.extension())) {
                throw failure;
            }
            failures.accept(failure.finding());
            return new GeneratorContext(
                            calculation.withFindings(List.of(failure.finding())),
                            language,
                            extensions.without(failure.extension()),
                            progress)
                    .despiteFailingPlugins(work, failures);
        }
    }
}
