package org.hydraft.ui.file;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.file.FileFormats;
import org.hydraft.core.file.ProjectFile;
import org.hydraft.core.schema.Projects;
import org.hydraft.model.project.ProjectPackage;
import org.hydraft.model.project.TitleBlock;

/** A project that comes with the product. */
public record Example(Path path, String title) {
    /** Those in the folder that the system property {@code hydraft.examples} names, by name. */
    public static List<Example> all(FileFormats formats) {
        File[] files = new File(System.getProperty("hydraft.examples", "")).listFiles();
        if (files == null) {
            return List.of();
        }
        return Arrays.stream(files)
                .filter(file -> file.isDirectory() || file.getName().endsWith("." + ProjectFile.EXTENSION))
                .sorted()
                .flatMap(file -> read(formats, file.toPath()).stream())
                .toList();
    }

    private static Optional<Example> read(FileFormats formats, Path path) {
        try {
            var block =
                    (TitleBlock) Projects.settings(formats.read(path).project(), ProjectPackage.Literals.TITLE_BLOCK);
            return Optional.of(new Example(path, Objects.requireNonNullElse(block.getName(), "")));
        } catch (Refusal notAProject) {
            return Optional.empty();
        }
    }

    public String name() {
        return ProjectFiles.baseName(path);
    }
}
