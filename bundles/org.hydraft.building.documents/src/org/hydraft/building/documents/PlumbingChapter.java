package org.hydraft.building.documents;

import static org.hydraft.building.documents.Words.say;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.building.model.Scope;
import org.hydraft.building.model.Topics;
import org.hydraft.building.model.plumbing.BuildingResult;
import org.hydraft.building.model.plumbing.FireCheck;
import org.hydraft.building.model.plumbing.PlantResult;
import org.hydraft.building.model.systems.PipeSystem;
import org.hydraft.building.model.systems.PlumbingValues;
import org.hydraft.building.sheets.CalculationTables;
import org.hydraft.building.sheets.Design;
import org.hydraft.core.output.GeneratorContext;
import org.hydraft.core.text.Text;
import org.hydraft.documents.note.Chapter;
import org.hydraft.documents.note.Note;

/** A chapter for each building: its flows, cold water, hose reels, hot water, drainage and roof drains. */
public final class PlumbingChapter implements Chapter {
    @Override
    public void write(GeneratorContext context, Note note) {
        Design design = new Design(context.calculation());
        note.useWords(Words.TEXTS);
        for (Scope<PlumbingValues> building : design.buildings()) {
            note.chapter(Design.titled(say("plumbing"), building));
            design.result(BuildingResult.TABLE, building).ifPresent(result -> {
                note.section(say("flows"));
                note.paragraph(say("flows.method", note.cite(say("plumbing.norm"))));
                Words.steps(note, Topics.FLOWS, building);
                Words.print(note, CalculationTables.flows(design, building), "table");
                cold(note, design, building, result);
            });
            design.result(FireCheck.TABLE, building).ifPresent(fire -> {
                note.section(say("fire"));
                note.paragraph(
                        say(
                                "fire.method",
                                fire.jets(),
                                fire.jetLps(),
                                fire.runningReels().replace(" ", ", "),
                                fire.dictatingReel()),
                        fire.meterBypass() ? say("fire.bypass") : Text.EMPTY);
                Words.print(note, CalculationTables.path(design, building, "fire"), "table");
                Words.steps(note, Topics.FIRE, building);
            });
            design.result(BuildingResult.TABLE, building).ifPresent(result -> {
                hot(note, design, building, result);
                drains(note, design, building);
            });
            note.section(say("roofs"));
            Words.steps(note, Topics.ROOFS, design.roofs(building));
            Words.print(note, CalculationTables.roofs(design, building), "table");
            Words.print(note, CalculationTables.gravity(design, building, PipeSystem.STORM), "table");
        }
    }

    private static <T> Text ifAny(@Nullable T value, String key) {
        return value == null ? Text.EMPTY : say(key, value);
    }

    private static void cold(Note note, Design design, Scope<PlumbingValues> building, BuildingResult result) {
        PlantResult plant = design.result(PlantResult.TABLE, building).orElseThrow();
        note.section(say("cold"));
        note.paragraph(
                say("cold.method", building.values().getMaxVelocityMps()),
                ifAny(result.meterMm(), "cold.meter"),
                ifAny(result.coldDictatingNode(), "dictating"),
                ifAny(building.values().getWaterNode(), "cold.town"));
        Words.print(note, CalculationTables.path(design, building, "cold"), "table");
        Words.steps(note, Topics.COLD, building);
        Double boosterM = result.boosterHeadM();
        note.paragraph(
                boosterM == null ? Text.EMPTY : say(boosterM > 0 ? "cold.booster" : "cold.noBooster"),
                ifAny(plant.tankLevelM(), "cold.tankLevel"),
                ifAny(plant.tankLeastHeadM(), "cold.tankStart"),
                ifAny(plant.tankGreatestHeadM(), "cold.tankStop"));
    }

    private static void hot(Note note, Design design, Scope<PlumbingValues> building, BuildingResult result) {
        if (result.hotFlowLps() != null) {
            note.section(say("hot"));
            note.paragraph(say("hot.method"), ifAny(result.hotDictatingNode(), "dictating"));
            Words.print(note, CalculationTables.path(design, building, "hot"), "table");
            Words.steps(note, Topics.HOT, building);
            note.paragraph(ifAny(result.heaterSections(), "hot.sections"));
            Words.print(note, CalculationTables.loops(design, building), "table");
        }
    }

    private static void drains(Note note, Design design, Scope<PlumbingValues> building) {
        note.section(say("drains"));
        note.paragraph(
                say(
                        "drains.method",
                        building.values().getDrainRoughness(),
                        building.values().getDrainK()),
                ifAny(building.values().getManhole(), "drains.town"));
        Words.steps(note, Topics.DRAINS, building);
        Words.steps(note, Topics.DRAINS, design.pipes(building, PipeSystem.DRAIN));
        Words.print(note, CalculationTables.stacks(design, building), "table");
        Words.print(note, CalculationTables.gravity(design, building, PipeSystem.DRAIN), "table");
    }
}
