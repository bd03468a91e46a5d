package org.hydraft.building.documents;

import static org.hydraft.building.documents.Words.say;

import org.hydraft.building.model.Scope;
import org.hydraft.building.model.Topics;
import org.hydraft.building.model.sprinklers.SectionResult;
import org.hydraft.building.model.sprinklers.SectionSupply;
import org.hydraft.building.model.systems.SprinklerValues;
import org.hydraft.building.sheets.CalculationTables;
import org.hydraft.building.sheets.Design;
import org.hydraft.building.sheets.SupplyChart;
import org.hydraft.core.output.GeneratorContext;
import org.hydraft.core.text.Text;
import org.hydraft.documents.note.Chapter;
import org.hydraft.documents.note.Note;

/** How each section of sprinklers or drenchers was calculated. */
public final class SprinklerChapter implements Chapter {
    @Override
    public void write(GeneratorContext context, Note note) {
        Design design = new Design(context.calculation());
        if (design.sections().isEmpty()) {
            return;
        }
        note.useWords(Words.TEXTS);
        note.chapter(say("sprinklers"));
        note.paragraph(say("sprinklers.method", note.cite(say("sprinklers.norm"))));
        for (Scope<SprinklerValues> section : design.sections()) {
            SectionResult result = design.result(SectionResult.TABLE, section).orElseThrow();
            SectionSupply supply = design.result(SectionSupply.TABLE, section).orElseThrow();
            Integer positions = supply.positions();
            note.section(Design.titled(say("sprinklers.hydraulics"), section));
            note.paragraph(
                    say(
                            "sprinklers.open",
                            supply.openHeads(),
                            supply.openAreaM2(),
                            section.values().getIntensityLpsm2(),
                            100 * section.values().getLocalLoss()),
                    positions == null ? Text.EMPTY : say("sprinklers.searched", positions),
                    say(
                            "sprinklers.result",
                            result.inletFlowLps(),
                            result.inletHeadM(),
                            result.dictatingNode(),
                            result.marginM(),
                            result.maxVelocityMps()));
            CalculationTables.of(design, section).forEach(table -> Words.print(note, table, "table"));
            note.section(Design.titled(say("sprinklers.supply"), section));
            Words.steps(note, Topics.SPRINKLERS, section);
            note.figure(
                    say("sprinklers.chart"),
                    SupplyChart.of(design, section).figure(context.language(), 170, 110),
                    say("figure", note.nextFigure()));
        }
    }
}
