package org.hydraft.ui.file;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydraft.core.schema.Projects;
import org.hydraft.model.project.Project;
import org.hydraft.model.project.Underlay;
import org.hydraft.ui.session.Session;

/** Keeps the paths of underlays true when a project is read from one folder and written to another. */
final class Underlays {
    private Underlays() {}

    private static Path folderOf(Path project) {
        Path absolute = project.toAbsolutePath().normalize();
        boolean isFolder = Files.isDirectory(absolute)
                || !String.valueOf(absolute.getFileName()).contains(".");
        return isFolder ? absolute : absolute.getParent();
    }

    private static void change(Project project, UnaryOperator<String> newPath) {
        for (Underlay underlay : Projects.rows(project, Underlay.class)) {
            try {
                if (underlay.getFile() != null) {
                    underlay.setFile(newPath.apply(underlay.getFile()));
                }
            } catch (InvalidPathException e) {
                ILog.of(Underlays.class).info("A path of another system is kept as it is: " + e.getInput());
            }
        }
    }

    static void makeAbsolute(Project project, Path source) {
        change(project, path -> folderOf(source).resolve(path).normalize().toString());
    }

    static Project withAbsolutePaths(Session session) {
        Project copy = EcoreUtil.copy(session.project());
        change(copy, path -> session.resolve(path).toString());
        return copy;
    }

    /** A copy of the project to write there. What lies in or under that folder is named relative to it. */
    static Project asSeenFrom(Path target, Session session) {
        Path folder = folderOf(target);
        Project copy = EcoreUtil.copy(session.project());
        change(copy, path -> {
            Path file = session.resolve(path);
            if (file.startsWith(folder)) {
                return folder.relativize(file).toString().replace(File.separatorChar, '/');
            }
            return folder.resolve(path).normalize().equals(file) ? path : file.toString();
        });
        return copy;
    }
}
