package org.hydraft.building.plumbing;

import java.util.Map;
import java.util.function.Consumer;
import org.hydraft.building.model.Worksheet;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Unit;

/** The words of plumbing, and the symbols of its formulas. */
final class Symbols {
    static final Messages TEXTS = Messages.of(Symbols.class);

    private static final Map<String, Unit> UNITS = Worksheet.units(Map.ofEntries(
            Map.entry(Unit.M, "h_m h_l H_geom H_f H_req H_req.c H_req.h H_g H_p H_cir H l_o"),
            Map.entry(
                    Unit.LPS.withDecimals(3),
                    "q q_0 q_0.mix q_tot q_c q_h q_cir q_h.cir q_s q_0.s q_j q_fire Q_r Q_cr"),
            Map.entry(Unit.M3PH.withDecimals(2), "q_T q_T.tot q_T.c q_T.h q_hr.tot q_hr.c q_hr.h Q_p"),
            Map.entry(Unit.L, "q_hr.u q_u V_st"),
            Map.entry(Unit.LPH, "q_0.hr"),
            Map.entry(Unit.H, "T T_s"),
            Map.entry(Unit.M3.withDecimals(2), "W W_1 V"),
            Map.entry(Unit.KW, "Q_ht Q_T Q_hr"),
            Map.entry(Unit.C, "Δt Δt_1 Δt_2 Δt_m t_c t_h T_1 T_2"),
            Map.entry(Unit.M2, "F F_h f"),
            Map.entry(Unit.KWM2C, "k"),
            Map.entry(Unit.MJ, "Q_st"),
            Map.entry(Unit.M3PD.withDecimals(2), "Q_d"),
            Map.entry(Unit.LPSHA, "q_20 q_5")));

    private Symbols() {}

    static Worksheet sheet(String topic, ElementRef element, Consumer<Step> sink) {
        return new Worksheet(TEXTS, UNITS, topic, element, sink);
    }
}
