package org.hydraft.tests;

import java.io.IOException;
import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.hydraft.core.output.Generator;
import org.hydraft.core.output.GeneratorContext;
import org.hydraft.core.output.OutputFolder;
import org.hydraft.core.pipeline.Solver;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.ResultTable;
import org.hydraft.core.schema.DeclaredSettings;
import org.hydraft.core.schema.FieldModel;
import org.hydraft.core.schema.Setting;
import org.hydraft.core.schema.SettingsDeclaration;
import org.hydraft.core.text.Text;
import org.hydraft.documents.note.Chapter;
import org.hydraft.documents.note.Note;
import org.hydraft.drawing.sheet.Page;
import org.hydraft.drawing.sheet.SheetContext;
import org.hydraft.drawing.sheet.SheetSource;
import org.hydraft.water.model.pipes.Bore;
import org.hydraft.water.model.pipes.FrictionLaw;

/** Parts of plug-ins, sound and broken, for {@link PluginPartsTest}. */
public final class ProbePlugins {
    private ProbePlugins() {}

    /** Darcy and Weisbach with a friction factor of 0.02. */
    public static final class ConstantFriction implements FrictionLaw {
        @Override
        public double gradient(double flowM3ps, Bore bore) {
            double d = bore.innerDiameterM();
            return 0.02 / d * Math.pow(4 * flowM3ps / (Math.PI * d * d), 2) / (2 * 9.81);
        }
    }

    /** Throws in whichever part it plays. */
    public static final class Thrower implements FrictionLaw, FieldModel, SheetSource, Chapter, Generator {
        private static IllegalStateException bug() {
            return new IllegalStateException("a bug");
        }

        @Override
        public double gradient(double flowM3ps, Bore bore) {
            throw bug();
        }

        @Override
        public List<EPackage> packages() {
            throw bug();
        }

        @Override
        public List<Page> pages(SheetContext context) {
            throw bug();
        }

        @Override
        public void write(GeneratorContext context, Note note) {
            throw bug();
        }

        @Override
        public void generate(GeneratorContext context, OutputFolder folder) throws IOException {
            folder.create("half.txt").close();
            throw bug();
        }
    }

    /** Throws as it is made. */
    public static final class BrokenFormat {
        public BrokenFormat() {
            throw Thrower.bug();
        }
    }

    /** Gives a line that throws only when it is shown. */
    public static final class Stammerer implements Solver {
        @Override
        public void solve(SolverContext context) {
            context.summarise(language -> {
                throw Thrower.bug();
            });
        }
    }

    /** Writes a table under a name that is taken. */
    public static final class Usurper implements Solver {
        record Row(String id) {}

        @Override
        public void solve(SolverContext context) {
            context.add(new ResultTable<>("water_pipe_results", Row.class, ""), List.of(new Row("usurper")));
        }
    }

    /** Settings with no generated code. */
    public static final class Dials extends DeclaredSettings {
        static final SettingsDeclaration DECLARED = new SettingsDeclaration("dials", Dials.class, Dials::new);
        private static final Setting<Double> HEIGHT =
                DECLARED.number("height_m", 2.5).above(0);
        private static final Setting<Boolean> LOUD = DECLARED.yesOrNo("loud", false);

        Dials() {
            super(DECLARED);
        }

        String values() {
            return get(HEIGHT) + " " + get(LOUD);
        }
    }

    /** Says what its settings are. */
    public static final class DialReader implements FieldModel, Solver {
        @Override
        public List<EPackage> packages() {
            return List.of(Dials.DECLARED.metamodel());
        }

        @Override
        public void solve(SolverContext context) {
            context.summarise(Text.of("Dials: " + context.settings(Dials.class).values()));
        }
    }
}
