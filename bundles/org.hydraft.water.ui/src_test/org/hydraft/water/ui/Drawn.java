package org.hydraft.water.ui;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydraft.core.schema.ProjectReader;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.schema.Schema;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.core.table.Csv;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Project;
import org.hydraft.ui.network.edit.NetworkEdits;
import org.hydraft.ui.network.plan.Plan;
import org.hydraft.ui.network.plan.Snap;
import org.hydraft.ui.network.plan.Snapper;
import org.hydraft.ui.session.Edits;
import org.hydraft.water.model.WaterModel;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.WaterPipe;

/** A project to edit, with no window. */
final class Drawn {
    private static final Schema SCHEMA = new Schema(List.of(new WaterModel()));
    static final WaterRules RULES = new WaterRules();

    /** A triangle whose side 1-2 bends at (300, 0) and is 400 m on the plan, with a conduit to it. */
    private static final Map<String, String> TABLES = Map.of(
            "water_nodes", """
                    id,x_m,y_m,ground_m,required_head_m
                    1,0,0,100,14
                    2,300,100,104,26
                    3,0,300,102,
                    PS,-500,0,90,
                    """,
            "water_pipes", """
                    id,from,to,length_m,bends,diameter_mm,material,zone_left
                    1-2,1,2,440.1,300 0,200,steel,I
                    2-3,2,3,,,150,cast_iron,I
                    3-1,3,1,,,150,cast_iron,I
                    conduit,1,PS,,,300,steel,
                    """,
            "water_zones", "id,population,norm_lpd,storeys,outline\nI,1000,200,3,1000 0; 2000 0; 2000 900\n",
            "water_demands", "id,node,demand_lps\na,2,5\nb,3,7\n",
            "water_fires", "id,node,zone\nfire,3,I\n",
            "water_enterprises", "id,nodes\nmill,2;3\n",
            "water_stations", "id,node,conduit\nstation,PS,conduit\n",
            "water_sizing", "id,design_flow_lps\n1-2,30\n2-3,12\n");

    final Project project = ProjectReader.read(
                    SCHEMA,
                    TABLES.entrySet().stream()
                            .map(table -> Csv.read(table.getKey(), table.getKey(), table.getValue()))
                            .toList())
            .wholeProject();

    NetworkEdits edit() {
        return new NetworkEdits(new Edits(SCHEMA, project), SCHEMA, RULES);
    }

    Plan plan() {
        return new Plan(project, RULES.types());
    }

    /** A click that snaps within 5 m. */
    Snap at(double xM, double yM) {
        return new Snapper(plan(), area -> List.of(), 5, 0, any -> true).snap(new PlanPoint(xM, yM));
    }

    <T extends Element> T row(Class<T> type, String id) {
        return Projects.rows(project, type).stream()
                .filter(row -> row.getId().equals(id))
                .findFirst()
                .orElseThrow();
    }

    WaterNode node(String id) {
        return row(WaterNode.class, id);
    }

    WaterPipe pipe(String id) {
        return row(WaterPipe.class, id);
    }

    /** Some columns of each row of a table, parted by commas. */
    List<String> cells(String table, String... columns) {
        TableSchema schema = SCHEMA.table(table).orElseThrow();
        return Projects.rows(project, table).stream()
                .map(row -> Stream.of(columns)
                        .map(name -> schema.column(name).orElseThrow().text(row))
                        .collect(Collectors.joining(",")))
                .toList();
    }
}
