package org.hydraft.water.sheets.network;

import java.util.List;
import org.hydraft.core.text.Text;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.model.results.NodeResult;
import org.hydraft.water.sheets.design.SolvedCase;

/** What is written on a scheme. */
interface SchemeFigures {
    SolvedCase solved();

    /** Begins the id of the sheet and the keys of its texts. */
    String kind();

    /** Positive from its first node to its second. */
    double flowLps(WaterPipe pipe);

    /** The line under a pipe. */
    Text ofPipe(WaterPipe pipe, int flowDecimals);

    /** What follows a node's draw. */
    List<Text> ofNode(NodeResult result);

    /** What follows a ring's number. */
    List<Text> ofRing(Ring ring);

    boolean dictates(WaterNode node);

    List<Text> notes();
}
