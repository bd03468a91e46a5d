package org.hydraft.core.file;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.text.Messages;

/** The files that a project names, such as underlays. */
public final class LinkedFiles {
    private static final Pattern SERVER = Pattern.compile("[/\\\\]{2}([^/\\\\]*)");

    private LinkedFiles() {}

    /**
     * Merely looking at {@code \\server\share} makes Windows call that server, so only the one that the project
     * itself lies on may be named.
     *
     * @throws Refusal if the path names another
     */
    public static void requireNear(Path folder, String path) {
        String server = serverOf(path);
        if (!server.isEmpty() && !server.equalsIgnoreCase(serverOf(folder.toString()))) {
            throw Refusal.badInput(
                    Fault.inFile(path, 0, Messages.of(LinkedFiles.class).text("onAnotherServer")));
        }
    }

    private static String serverOf(String path) {
        Matcher server = SERVER.matcher(path);
        return server.lookingAt() ? server.group(1) : "";
    }
}
