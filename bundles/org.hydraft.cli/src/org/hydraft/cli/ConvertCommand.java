package org.hydraft.cli;

import java.nio.file.Path;
import org.hydraft.core.Installation;
import org.hydraft.core.schema.Reading;
import org.hydraft.core.text.Messages;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code hydraft convert INPUT OUTPUT}. An unfinished project converts too: nothing is calculated or validated. */
final class ConvertCommand {
    private static final Messages TEXTS = Messages.of(ConvertCommand.class);

    private ConvertCommand() {}

    static CommandSpec specification() {
        return CommandSpec.create().addPositional(path(0, "INPUT")).addPositional(path(1, "OUTPUT"));
    }

    static PositionalParamSpec path(int index, String label) {
        return PositionalParamSpec.builder()
                .index(Integer.toString(index))
                .paramLabel(label)
                .type(Path.class)
                .required(true)
                .build();
    }

    static int run(Installation installation, Terminal terminal, ParseResult arguments) {
        Path input = arguments.matchedPositional(0).getValue();
        Path output = arguments.matchedPositional(1).getValue();
        Reading reading = installation.formats().read(input);
        terminal.warnOf(reading.warnings());
        terminal.warnOf(installation.formats().write(reading.wholeProject(), output));
        terminal.say(TEXTS.text("converted", output));
        return ExitStatus.DONE;
    }
}
