package org.hydraft.cli;

import java.util.List;
import org.hydraft.core.plugin.InstalledPlugin;
import org.hydraft.core.plugin.PluginFolder;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code hydraft plugins list | install PATH | remove ID...}. It loads no plug-in, so a broken one can be removed. */
record PluginsCommand(PluginFolder plugins, Terminal terminal) {
    private static final Messages TEXTS = Messages.of(PluginsCommand.class);

    static CommandSpec specification() {
        PositionalParamSpec ids = PositionalParamSpec.builder()
                .paramLabel("ID")
                .type(List.class)
                .auxiliaryTypes(String.class)
                .arity("1..*")
                .required(true)
                .build();
        return command()
                .addSubcommand("list", command())
                .addSubcommand("install", command().addPositional(ConvertCommand.path(0, "PATH")))
                .addSubcommand("remove", command().addPositional(ids));
    }

    private static CommandSpec command() {
        return HydraftCommand.withCommonOptions(CommandSpec.create());
    }

    int run(ParseResult arguments) {
        if (!arguments.hasSubcommand()) {
            terminal.warn(TEXTS.text("badUsage", TEXTS.text("plugins.usage")));
            return ExitStatus.BAD_INPUT;
        }
        ParseResult action = arguments.subcommand();
        switch (action.commandSpec().name()) {
            case "install" -> {
                tell(
                        "plugins.installed",
                        plugins.install(action.matchedPositional(0).getValue()));
                terminal.say(PluginFolder.warning());
            }
            case "remove" ->
                tell(
                        "plugins.removed",
                        plugins.remove(action.matchedPositional(0).<List<String>>getValue()));
            default -> list();
        }
        return ExitStatus.DONE;
    }

    private void tell(String key, List<InstalledPlugin> changed) {
        changed.forEach(plugin -> terminal.say(TEXTS.text(key, plugin.id(), plugin.version())));
    }

    private void list() {
        List<InstalledPlugin> installed = plugins.list();
        if (installed.isEmpty()) {
            terminal.say(TEXTS.text("plugins.none", plugins.path()));
        }
        for (InstalledPlugin plugin : installed) {
            terminal.say(Text.of(String.join("  ", plugin.id(), plugin.version(), plugin.name())
                    .strip()));
            plugin.troubles().forEach(trouble -> terminal.say(Text.join("", List.of(Text.of("    "), trouble))));
        }
    }
}
