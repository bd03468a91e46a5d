package org.hydraft.core;

import java.nio.file.Path;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydraft.core.catalogue.Catalogues;
import org.hydraft.core.extension.Extensions;
import org.hydraft.core.file.FileFormats;
import org.hydraft.core.output.Publisher;
import org.hydraft.core.pipeline.Pipeline;
import org.hydraft.core.pipeline.SolverEntry;
import org.hydraft.core.schema.FieldModel;
import org.hydraft.core.schema.Schema;
import org.hydraft.core.schema.Snapshot;
import org.hydraft.model.project.Project;

/** The installed bundles, put together. */
public final class Installation {
    public static final String MODELS_POINT = "org.hydraft.core.models";

    private final Extensions extensions;
    private final Path home;
    private final Schema schema;
    private final Catalogues catalogues;
    private final Pipeline pipeline;

    /** @param home the user's folder, which holds the office's catalogues */
    public Installation(IExtensionRegistry registry, Path home) {
        this.extensions = new Extensions(registry);
        this.home = home;
        this.schema = new Schema(extensions.createAll(MODELS_POINT, FieldModel.class));
        this.catalogues = new Catalogues(home.resolve("catalogues"));
        this.pipeline = new Pipeline(
                extensions.at(SolverEntry.POINT).stream().map(SolverEntry::of).toList(), extensions);
    }

    /** That of the running product. Its launcher sets the variable {@code HYDRAFT_HOME}. */
    public static Installation ofPlatform() {
        String home = System.getenv("HYDRAFT_HOME");
        return new Installation(
                Platform.getExtensionRegistry(),
                home == null ? Path.of(System.getProperty("user.home"), ".local", "share", "hydraft") : Path.of(home));
    }

    public Extensions extensions() {
        return extensions;
    }

    public Path home() {
        return home;
    }

    public Schema schema() {
        return schema;
    }

    public FileFormats formats() {
        return new FileFormats(extensions, schema);
    }

    /** A copy of the project as it is now. Take it on the thread that edits the project. */
    public Snapshot snapshot(Project project) {
        return new Snapshot(schema, catalogues, EcoreUtil.copy(project));
    }

    /** Spares the copy, for a project that nobody changes any more. */
    public Snapshot freeze(Project project) {
        return new Snapshot(schema, catalogues, project);
    }

    public Pipeline pipeline() {
        return pipeline;
    }

    public Publisher publisher() {
        return new Publisher(extensions);
    }
}
