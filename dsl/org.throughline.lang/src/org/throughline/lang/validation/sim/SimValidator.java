package org.throughline.lang.validation.sim;

import java.util.List;

import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.ComposedChecks;
import org.throughline.lang.validation.design.InitialValueRules;
import org.throughline.lang.validation.design.TypeUseRules;
import org.throughline.model.design.DesignPackage;
import org.throughline.model.sim.SimPackage;

/** The rules of .sim files. */
@ComposedChecks(validators = {PropertyRules.class, AssemblyRules.class, ClauseRules.class, ExpectationRules.class,
    TimingRules.class, WiringRules.class, StimulusRules.class, TargetRules.class, DeviceRules.class, ConditionRules.class,
    SettingRules.class, ActuatorRules.class, ParamRules.class, ValueRules.class, ExtensionRules.class, RepetitionRules.class,
    StudyRules.class, VaryRules.class, InitialValueRules.class, TypeUseRules.class})
public class SimValidator extends AbstractDeclarativeValidator {
    @Override
    protected List<EPackage> getEPackages() {
        return List.of(SimPackage.eINSTANCE, DesignPackage.eINSTANCE);
    }
}
