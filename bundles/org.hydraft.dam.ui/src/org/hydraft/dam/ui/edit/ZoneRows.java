package org.hydraft.dam.ui.edit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.hydraft.core.schema.Projects;
import org.hydraft.dam.model.input.DamFactory;
import org.hydraft.dam.model.input.DamSoil;
import org.hydraft.dam.model.input.ZoneVertex;
import org.hydraft.dam.model.section.Soil;
import org.hydraft.dam.model.section.Zone;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.project.Project;
import org.hydraft.ui.session.Edits;

/** Writes zones to the table of their vertices. */
public final class ZoneRows {
    private ZoneRows() {}

    public static List<Zone> read(Project project) {
        return Zone.drawn(Projects.rows(project, ZoneVertex.class));
    }

    /** Makes the table hold just these zones, in its own rows as far as they last. A soil that is missing is added. */
    public static void write(Edits edits, List<Zone> zones) {
        Deque<ZoneVertex> rows = new ArrayDeque<>(Projects.rows(edits.project(), ZoneVertex.class));
        for (Zone zone : zones) {
            DamSoil soil = soil(edits, zone.soil());
            for (PlanPoint at : zone.outline()) {
                ZoneVertex row =
                        rows.isEmpty() ? edits.add(DamFactory.eINSTANCE.createZoneVertex()) : rows.removeFirst();
                row.setZone(zone.name());
                row.setSoil(soil);
                row.setXM(at.xM());
                row.setYM(at.yM());
            }
        }
        edits.delete(rows);
    }

    private static DamSoil soil(Edits edits, Soil soil) {
        return Projects.rows(edits.project(), DamSoil.class).stream()
                .filter(row -> soil.id().equals(row.getId()))
                .findFirst()
                .orElseGet(() -> edits.add(rowOf(soil)));
    }

    private static DamSoil rowOf(Soil soil) {
        DamSoil row = DamFactory.eINSTANCE.createDamSoil();
        row.setId(soil.id());
        if (!Double.isNaN(soil.unitWeightKnm3())) {
            row.setUnitWeightKnm3(soil.unitWeightKnm3());
            row.setSaturatedUnitWeightKnm3(soil.saturatedKnm3());
            row.setCohesionKpa(soil.cohesionKpa());
            row.setFrictionDeg(soil.frictionDeg());
            row.setDrain(soil.drain());
            row.setPermeabilityMps(soil.drain() ? null : soil.permeabilityMps());
        }
        return row;
    }
}
