package org.hydraft.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hydraft.core.Installation;
import org.hydraft.core.extension.PluginFailure;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Origin;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.output.GeneratorContext;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.schema.Marks;
import org.hydraft.core.schema.Reading;
import org.hydraft.core.schema.SettingsReader;
import org.hydraft.core.schema.Snapshot;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** {@code hydraft run INPUT --out DIR}: calculates, and writes everything or nothing. */
final class RunCommand {
    private static final Messages TEXTS = Messages.of(RunCommand.class);
    private static final Set<String> BREAKDOWNS = Set.of(Calculation.BROKEN_SOLVER, PluginFailure.RULE);

    private final Installation installation;
    private final Terminal terminal;
    private final ParseResult arguments;

    RunCommand(Installation installation, Terminal terminal, ParseResult arguments) {
        this.installation = installation;
        this.terminal = terminal;
        this.arguments = arguments;
    }

    static CommandSpec specification() {
        return CommandSpec.create()
                .addPositional(ConvertCommand.path(0, "INPUT"))
                .addOption(OptionSpec.builder("--out")
                        .paramLabel("DIR")
                        .type(Path.class)
                        .required(true)
                        .build())
                .addOption(repeated("--only", "PART"))
                .addOption(repeated("--set", "KEY=VALUE"))
                .addOption(OptionSpec.builder("--strict").build());
    }

    private static OptionSpec repeated(String name, String label) {
        return OptionSpec.builder(name)
                .paramLabel(label)
                .type(List.class)
                .auxiliaryTypes(String.class)
                .arity("1")
                .build();
    }

    int run() {
        List<String> parts = parts();
        Progress progress = terminal.progress();
        Calculation calculation = calculate(read(), progress.part(0, 2));
        List<Finding> findings = new ArrayList<>(calculation.findings());
        boolean strict = arguments.hasMatchedOption("--strict");
        List<Finding> grave = findings.stream()
                .filter(finding -> strict ? finding.breaksNorm() : BREAKDOWNS.contains(finding.rule()))
                .toList();
        grave.forEach(finding -> terminal.warn(describe(finding)));
        if (strict && !grave.isEmpty()) {
            terminal.warn(TEXTS.text("strict", grave.size()));
            return ExitStatus.BROKEN_NORM;
        }
        Path folder = arguments.matchedOption("--out").getValue();
        var context =
                new GeneratorContext(calculation, terminal.language(), installation.extensions(), progress.part(1, 2));
        List<String> files = installation.publisher().publish(context, parts, folder, failure -> {
            findings.add(failure);
            terminal.warn(describe(failure));
        });
        calculation.summary().forEach(terminal::say);
        terminal.say(TEXTS.text(
                "findings",
                count(findings, Severity.ERROR),
                count(findings, Severity.WARNING),
                count(findings, Severity.NOTE)));
        List<String> entries = files.stream()
                .map(name -> name.replaceFirst("/.*", "/"))
                .distinct()
                .toList();
        terminal.say(entries.isEmpty() ? TEXTS.text("nothingWritten") : TEXTS.text("written", folder, entries));
        return ExitStatus.DONE;
    }

    private List<String> parts() {
        List<String> known = installation.publisher().parts();
        List<String> wanted = arguments.matchedOptionValue("--only", known);
        Refusal.ifAny(wanted.stream()
                .filter(part -> !known.contains(part))
                .map(part -> Fault.inFile("--only", 0, TEXTS.text("unknownPart", part, known)))
                .toList());
        return wanted;
    }

    private Reading read() {
        Reading reading =
                installation.formats().read(arguments.matchedPositional(0).getValue());
        Origin origin = new Origin("--set", 0);
        for (String setting : arguments.matchedOptionValue("--set", List.<String>of())) {
            String[] sides = setting.split("=", 2);
            if (sides.length < 2 || sides[0].isBlank()) {
                reading.faults().add(Fault.inFile(origin.file(), 0, TEXTS.text("badSetting", setting)));
            } else {
                SettingsReader.override(installation.schema(), sides[0].strip(), sides[1], origin, reading);
            }
        }
        if (arguments.hasMatchedOption("--set")) {
            Marks.respell(installation.freeze(reading.project()));
        }
        terminal.warnOf(reading.warnings());
        return reading;
    }

    private Calculation calculate(Reading reading, Progress progress) {
        Snapshot snapshot = installation
                .freeze(reading.project())
                .locatedAt(arguments.matchedPositional(0).getValue());
        if (!reading.faults().isEmpty()) {
            throw new Refusal(Refusal.Kind.BAD_INPUT, reading.withFaultsOf(snapshot));
        }
        Calculation calculation = installation.pipeline().run(snapshot, progress);
        calculation.refusal().ifPresent(refusal -> {
            throw new Refusal(
                    refusal.kind(),
                    refusal.faults().stream().map(reading::locate).toList());
        });
        if (calculation.resultTables().isEmpty() && calculation.findings().isEmpty()) {
            throw Refusal.badInput(
                    Fault.inFile(arguments.matchedPositional(0).<Path>getValue(), 0, TEXTS.text("nothingToCalculate")));
        }
        return calculation.withWarnings(reading.warnings());
    }

    private static Text describe(Finding finding) {
        return Text.join(
                ": ",
                List.of(
                        finding.severity().label(),
                        Fault.of(finding.element(), "", finding.message()).describe()));
    }

    private static long count(List<Finding> findings, Severity severity) {
        return findings.stream()
                .filter(finding -> finding.severity() == severity)
                .count();
    }
}
