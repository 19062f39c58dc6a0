package org.throughline.lang.scoping;

import com.google.inject.Binder;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.linking.ILinkingService;
import org.eclipse.xtext.linking.impl.LinkingHelper;
import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.naming.IQualifiedNameProvider;
import org.eclipse.xtext.resource.FileExtensionProvider;
import org.eclipse.xtext.resource.IDefaultResourceDescriptionStrategy;
import org.eclipse.xtext.scoping.IScopeProvider;

/** The naming, indexing and linking services that all three languages share. */
public final class ScopingModule implements com.google.inject.Module {
    @Override
    public void configure(Binder binder) {
        binder.bind(IQualifiedNameConverter.class).to(NameConverter.class);
        binder.bind(IQualifiedNameProvider.class).to(QualifiedNames.class);
        binder.bind(IDefaultResourceDescriptionStrategy.class).to(ExportStrategy.class);
        binder.bind(FileExtensionProvider.class).to(AnyCaseExtensions.class);
        binder.bind(IScopeProvider.class).to(ProjectScopeProvider.class);
        binder.bind(ILinker.class).to(BindingLinker.class);
        binder.bind(ILinkingService.class).to(NameLinker.class);
        binder.bind(LinkingHelper.class).to(LinkTexts.class);
        binder.bind(ILinkingDiagnosticMessageProvider.class).to(LinkingErrors.class);
    }
}
