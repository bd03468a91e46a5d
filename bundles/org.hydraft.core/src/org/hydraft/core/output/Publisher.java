package org.hydraft.core.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.hydraft.core.extension.Extension;
import org.hydraft.core.extension.Extensions;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.core.results.Finding;

/** Runs the generators. */
public final class Publisher {
    public static final String POINT = "org.hydraft.core.generators";

    private final List<Extension> generators;

    public Publisher(Extensions extensions) {
        generators = extensions.at(POINT);
    }

    /** What can be asked for, such as {@code results} and {@code sheets}. */
    public List<String> parts() {
        return generators.stream()
                .map(generator -> generator.attribute("part"))
                .distinct()
                .toList();
    }

    /**
     * Writes those parts, or else leaves the folder as it was.
     *
     * @return the files written, relative to the folder
     * @throws Refusal if the folder cannot be written, or a generator refuses the project
     */
    public List<String> publish(GeneratorContext context, Collection<String> parts, Path target) {
        return publish(context, parts, target, failure -> {});
    }

    /** @param failures is given the finding of each plug-in that threw and was left out; the files have it too */
    public List<String> publish(
            GeneratorContext context, Collection<String> parts, Path target, Consumer<Finding> failures) {
        return context.despiteFailingPlugins(sound -> write(sound, parts, target), failures);
    }

    private List<String> write(GeneratorContext context, Collection<String> parts, Path target) {
        List<Extension> wanted = generators.stream()
                .filter(generator -> !context.extensions().leavesOut(generator))
                .filter(generator -> parts.contains(generator.attribute("part")))
                .toList();
        try (OutputFolder folder = OutputFolder.open(target, ".hydraft-output")) {
            for (int i = 0; i < wanted.size(); i++) {
                context.progress().checkCancelled();
                Progress part = context.progress().part(i, wanted.size());
                wanted.get(i)
                        .create(Generator.class)
                        .generate(
                                new GeneratorContext(
                                        context.calculation(), context.language(), context.extensions(), part),
                                folder);
            }
            context.progress().checkCancelled();
            return folder.commit();
        } catch (IOException e) {
            throw Refusal.cannotWrite(target, e);
        }
    }
}
