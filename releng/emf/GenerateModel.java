import java.io.File;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Generates model code for each genmodel of a folder. Arguments: model folder, output folder. */
public final class GenerateModel {
    private GenerateModel() {}

    public static void main(String[] args) throws DiagnosticException {
        GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
                GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
        ResourceSet resources = new ResourceSetImpl();
        resources.getPackageRegistry().put(GenModelPackage.eNS_URI, GenModelPackage.eINSTANCE);
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new EcoreResourceFactoryImpl());
        for (File file : new File(args[0]).listFiles((folder, name) -> name.endsWith(".genmodel"))) {
            var resource = resources.getResource(URI.createFileURI(file.getAbsolutePath()), true);
            generate((GenModel) resource.getContents().get(0), new File(args[1]));
        }
    }

    private static void generate(GenModel model, File output) throws DiagnosticException {
        String bundle = model.getModelPluginID();
        EcorePlugin.getPlatformResourceMap()
                .put(bundle, URI.createFileURI(new File(output, bundle).getAbsolutePath() + "/"));
        model.reconcile();
        model.setCanGenerate(true);
        model.setValidateModel(true);
        check(model.diagnose());
        Generator generator = new Generator();
        generator.setInput(model);
        check(generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
    }

    private static void check(Diagnostic result) throws DiagnosticException {
        if (result.getSeverity() >= Diagnostic.ERROR) {
            System.err.println(result);
            throw new DiagnosticException(result);
        }
    }
}
