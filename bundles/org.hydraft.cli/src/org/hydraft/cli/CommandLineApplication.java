package org.hydraft.cli;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.Installation;

/** Runs the command line inside the product, without a display. */
public final class CommandLineApplication implements IApplication {
    @Override
    public Object start(@Nullable IApplicationContext context) {
        String[] arguments =
                (String[]) Objects.requireNonNull(context).getArguments().get(IApplicationContext.APPLICATION_ARGS);
        return HydraftCommand.execute(Installation::ofPlatform, utf8(System.out), utf8(System.err), arguments);
    }

    private static PrintWriter utf8(OutputStream stream) {
        return new PrintWriter(stream, true, StandardCharsets.UTF_8);
    }

    @Override
    public void stop() {
        // A run ends by itself.
    }
}
