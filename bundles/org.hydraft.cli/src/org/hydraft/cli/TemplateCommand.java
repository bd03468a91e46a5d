package org.hydraft.cli;

import java.nio.file.Path;
import java.util.List;
import org.hydraft.core.Installation;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.text.Messages;
import org.hydraft.tables.xlsx.Template;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code hydraft template FIELD OUTPUT}: an empty workbook to fill in. */
final class TemplateCommand {
    private static final Messages TEXTS = Messages.of(TemplateCommand.class);

    private TemplateCommand() {}

    static CommandSpec specification() {
        return CommandSpec.create()
                .addPositional(PositionalParamSpec.builder()
                        .index("0")
                        .paramLabel("FIELD")
                        .required(true)
                        .build())
                .addPositional(ConvertCommand.path(1, "OUTPUT"));
    }

    static int run(Installation installation, Terminal terminal, ParseResult arguments) {
        String field = arguments.matchedPositional(0).getValue();
        Path output = arguments.matchedPositional(1).getValue();
        List<Template> templates = Template.all(installation.schema());
        List<String> fields = templates.stream().map(Template::field).toList();
        if (!fields.contains(field)) {
            throw Refusal.badInput(Fault.inFile("FIELD", 0, TEXTS.text("unknownPart", field, fields)));
        }
        templates.get(fields.indexOf(field)).create(installation, terminal.language(), output);
        terminal.say(TEXTS.text("converted", output));
        return ExitStatus.DONE;
    }
}
