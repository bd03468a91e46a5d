package org.hydraft.core.extension;

import java.util.Objects;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;

/** Code of a plug-in threw, or could not be loaded. */
public final class PluginFailure extends RuntimeException {
    /** The rule of the finding that a plug-in is not at work. */
    public static final String RULE = "plugin.failed";

    private static final long serialVersionUID = 1L;
    private static final Messages TEXTS = Messages.of(PluginFailure.class);

    private final transient Extension extension;

    public PluginFailure(Extension extension, Throwable cause) {
        super(extension.bundle() + ": " + cause, cause);
        this.extension = extension;
    }

    /** The contribution whose code it was. */
    public Extension extension() {
        return extension;
    }

    /** Names the plug-in, and says what it threw and where. */
    public Text describe() {
        Throwable cause = Objects.requireNonNull(getCause());
        StackTraceElement[] trace = cause.getStackTrace();
        return TEXTS.text(
                "failed",
                extension.id(),
                extension.bundle(),
                trace.length == 0 ? cause : cause + " (" + trace[0] + ")");
    }

    public Finding finding() {
        return finding(describe());
    }

    /** The finding that a plug-in is not at work, wholly or in part. */
    public static Finding finding(Text why) {
        return Finding.of(Severity.ERROR, RULE, ElementRef.NONE, why);
    }
}
