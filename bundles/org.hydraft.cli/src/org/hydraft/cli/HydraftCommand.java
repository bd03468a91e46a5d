package org.hydraft.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Supplier;
import org.hydraft.core.Installation;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.plugin.RunningProduct;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Parses the arguments, runs the command, and turns whatever goes wrong into a message and an exit status. */
public final class HydraftCommand {
    private static final Messages TEXTS = Messages.of(HydraftCommand.class);

    private HydraftCommand() {}

    public static int execute(
            Supplier<Installation> installation, PrintWriter out, PrintWriter err, String... arguments) {
        Terminal terminal = new Terminal(out, err, languageOf(arguments));
        try {
            return dispatch(
                    installation,
                    terminal,
                    new CommandLine(specification())
                            .setExpandAtFiles(false)
                            .setCaseInsensitiveEnumValuesAllowed(true)
                            .parseArgs(arguments));
        } catch (ParameterException e) {
            terminal.warn(TEXTS.text("badUsage", e.getMessage()));
            return ExitStatus.BAD_INPUT;
        } catch (Refusal refusal) {
            terminal.warn(refusal.describe());
            terminal.warn(TEXTS.text("refused", refusal.faults().size()));
            return refusal.kind() == Refusal.Kind.BAD_INPUT ? ExitStatus.BAD_INPUT : ExitStatus.NO_SOLUTION;
        } catch (RuntimeException | LinkageError | VirtualMachineError e) {
            // What escapes from here ends as exit code 13 and a pointer to a log file.
            terminal.warn(TEXTS.text(
                    "internalError",
                    e,
                    Arrays.stream(e.getStackTrace()).limit(3).toList()));
            return ExitStatus.INTERNAL_ERROR;
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Found before parsing, so that a mistake of usage is reported in that language too. */
    private static Language languageOf(String[] arguments) {
        String line = String.join("=", arguments).toLowerCase(Locale.ROOT);
        return Arrays.stream(Language.values())
                .filter(language -> line.contains("--lang=" + language.code()))
                .findFirst()
                .orElse(Language.system());
    }

    /** Built by hand: reading annotations would add to every start. */
    private static CommandSpec specification() {
        return withCommonOptions(CommandSpec.create().name("hydraft"))
                .addOption(
                        OptionSpec.builder("-V", "--version").versionHelp(true).build())
                .addSubcommand("plugins", PluginsCommand.specification())
                .addSubcommand("run", withCommonOptions(RunCommand.specification()))
                .addSubcommand("convert", withCommonOptions(ConvertCommand.specification()))
                .addSubcommand("template", withCommonOptions(TemplateCommand.specification()))
                .addSubcommand("help", withCommonOptions(CommandSpec.create()));
    }

    static CommandSpec withCommonOptions(CommandSpec command) {
        return command.addOption(
                        OptionSpec.builder("-h", "--help").usageHelp(true).build())
                .addOption(OptionSpec.builder("--lang")
                        .paramLabel("en|uk")
                        .type(Language.class)
                        .build());
    }

    private static int dispatch(Supplier<Installation> installation, Terminal terminal, ParseResult parsed) {
        if (parsed.isVersionHelpRequested()) {
            terminal.say(Text.of("Hydraft " + RunningProduct.version()));
            return ExitStatus.DONE;
        }
        ParseResult command = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        String name = parsed.asCommandLineList().stream().anyMatch(CommandLine::isUsageHelpRequested)
                ? "help"
                : command.commandSpec().name();
        switch (name) {
            case "run":
                return new RunCommand(installation.get(), terminal, command).run();
            case "convert":
                return ConvertCommand.run(installation.get(), terminal, command);
            case "plugins":
                return new PluginsCommand(RunningProduct.plugins(Installation.homeOfUser()), terminal).run(command);
            case "template":
                return TemplateCommand.run(installation.get(), terminal, command);
            case "help":
                terminal.say(TEXTS.text("usage"));
                return ExitStatus.DONE;
            default:
                terminal.warn(TEXTS.text("usage"));
                return ExitStatus.BAD_INPUT;
        }
    }
}
