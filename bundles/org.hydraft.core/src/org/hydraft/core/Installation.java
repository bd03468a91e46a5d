package org.hydraft.core;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydraft.core.catalogue.Catalogues;
import org.hydraft.core.extension.Extension;
import org.hydraft.core.extension.Extensions;
import org.hydraft.core.extension.PluginFailure;
import org.hydraft.core.file.FileFormats;
import org.hydraft.core.output.Publisher;
import org.hydraft.core.pipeline.Pipeline;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.core.pipeline.SolverEntry;
import org.hydraft.core.plugin.LoadedPlugins;
import org.hydraft.core.plugin.RunningProduct;
import org.hydraft.core.results.Finding;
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
    public Installation(IExtensionRegistry registry, Path home, LoadedPlugins plugins) {
        List<Finding> troubles = new ArrayList<>(
                plugins.failures().stream().map(PluginFailure::finding).toList());
        this.extensions = new Extensions(registry, plugins.ids());
        this.home = home;
        this.schema = schemaOf(extensions, troubles);
        this.catalogues = new Catalogues(home.resolve("catalogues"));
        this.pipeline = new Pipeline(
                extensions.at(SolverEntry.POINT).stream().map(SolverEntry::of).toList(), extensions, troubles);
    }

    /** Of the product's models, then the plug-ins'. One that throws, or takes a name that is taken, is left out. */
    private static Schema schemaOf(Extensions extensions, List<Finding> troubles) {
        Function<String, List<String>> ids =
                point -> extensions.at(point).stream().map(Extension::id).toList();
        List<Extension> all = extensions.at(MODELS_POINT);
        List<FieldModel> models = all.stream()
                .filter(each -> !each.isOfPlugin())
                .map(each -> each.create(FieldModel.class))
                .toList();
        Schema schema = new Schema(models, ids);
        for (Extension added : all.stream().filter(Extension::isOfPlugin).toList()) {
            try {
                List<FieldModel> more = Stream.concat(models.stream(), Stream.of(added.create(FieldModel.class)))
                        .toList();
                schema = new Schema(more, ids);
                models = more;
            } catch (RuntimeException | LinkageError e) {
                troubles.add((e instanceof PluginFailure failure ? failure : new PluginFailure(added, e)).finding());
            }
        }
        return schema;
    }

    /** That of the running product, with the user's plug-ins. Its launcher sets the variable {@code HYDRAFT_HOME}. */
    public static Installation ofPlatform() {
        Path home = homeOfUser();
        return new Installation(Platform.getExtensionRegistry(), home, RunningProduct.load(home));
    }

    /** The user's folder, found without loading any plug-in. */
    public static Path homeOfUser() {
        String home = System.getenv("HYDRAFT_HOME");
        return home == null ? Path.of(System.getProperty("user.home"), ".local", "share", "hydraft") : Path.of(home);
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
        return new FileFormats(
                extensions, schema, Optional.of(catalogues), project -> pipeline.run(freeze(project), Progress.SILENT));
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
