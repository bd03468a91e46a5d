package org.hydraft.core.schema;

import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.impl.EFactoryImpl;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.text.Numbers;
import org.hydraft.model.project.ProjectPackage;

/**
 * The metamodel of {@link DeclaredSettings}. A setting's key is {@code prefix.name}, and its unit is the end of its
 * name. The texts beside the class give the labels: of the group under the class's simple name, of a setting under its
 * name.
 */
public final class SettingsDeclaration {
    private final EPackage metamodel = EcoreFactory.eINSTANCE.createEPackage();
    private final EClass settingsClass = EcoreFactory.eINSTANCE.createEClass();

    public <S extends DeclaredSettings> SettingsDeclaration(String prefix, Class<S> type, Supplier<S> constructor) {
        settingsClass.setName(type.getSimpleName());
        settingsClass.setInstanceClass(type);
        settingsClass.getESuperTypes().add(ProjectPackage.Literals.SETTINGS);
        Annotations.set(settingsClass, "prefix", prefix);
        metamodel.setName(prefix);
        metamodel.setNsURI("urn:" + type.getName());
        metamodel.getEClassifiers().add(settingsClass);
        metamodel.setEFactoryInstance(new EFactoryImpl() {
            @Override
            public EObject create(@Nullable EClass wanted) {
                return Objects.requireNonNull(constructor.get());
            }
        });
    }

    public Setting<Double> number(String name, double byDefault) {
        return add(name, EcorePackage.Literals.EDOUBLE, Double.class, Numbers.exact(byDefault));
    }

    public Setting<Integer> integer(String name, int byDefault) {
        return add(name, EcorePackage.Literals.EINT, Integer.class, Integer.toString(byDefault));
    }

    public Setting<Boolean> yesOrNo(String name, boolean byDefault) {
        return add(name, EcorePackage.Literals.EBOOLEAN, Boolean.class, Boolean.toString(byDefault));
    }

    public Setting<String> text(String name, String byDefault) {
        return add(name, EcorePackage.Literals.ESTRING, String.class, byDefault);
    }

    private <T> Setting<T> add(String name, EDataType dataType, Class<T> type, String byDefault) {
        EAttribute attribute = EcoreFactory.eINSTANCE.createEAttribute();
        attribute.setName(name);
        attribute.setEType(dataType);
        attribute.setUnsettable(true);
        attribute.setDefaultValueLiteral(byDefault);
        Annotations.set(attribute, "column", name);
        settingsClass.getEStructuralFeatures().add(attribute);
        return new Setting<>(attribute, type);
    }

    /** For {@link FieldModel#packages()}. */
    public EPackage metamodel() {
        return metamodel;
    }

    EClass settingsClass() {
        return settingsClass;
    }
}
