package org.throughline.ui.welcome;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.NotDefinedException;
import org.eclipse.jface.bindings.Binding;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.keys.IBindingService;
import org.throughline.ui.Ui;

/** The way through a project in a few lines, and the keys as they are bound now. */
final class GuideDialog extends Dialog {
    /** The platform's commands that matter here; all of ours that have a key are listed. */
    private static final Set<String> STANDARD = Set.of("org.eclipse.ui.file.save", "org.eclipse.ui.edit.undo",
            "org.eclipse.ui.edit.redo", "org.eclipse.ui.edit.findReplace", "org.eclipse.ui.edit.rename",
            "org.eclipse.ui.edit.text.contentAssist.proposals", "org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals",
            "org.eclipse.ui.edit.text.goto.line", "org.eclipse.ui.navigate.next", "org.eclipse.ui.navigate.openResource",
            "org.eclipse.ui.navigate.backwardHistory", "org.eclipse.search.ui.openSearchDialog", "org.eclipse.ui.newWizard",
            "org.eclipse.ui.window.maximizePart", "org.eclipse.ui.window.quickAccess");

    private record Key(boolean standard, String command, String keys, String description) {
    }

    GuideDialog(Shell parent) {
        super(parent);
        setShellStyle(SWT.DIALOG_TRIM | SWT.RESIZE | SWT.MODELESS);
        setBlockOnOpen(false);
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(Messages.guide);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        WidgetFactory.label(SWT.WRAP).text(Messages.guideText)
                .layoutData(GridDataFactory.fillDefaults().grab(true, false).hint(820, SWT.DEFAULT).create()).create(area);
        Table table = new Table(area, SWT.BORDER | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        GridDataFactory.fillDefaults().grab(true, true).hint(820, 400).applyTo(table);
        Stream.of(Messages.columnKey, Messages.columnCommand, Messages.columnDescription)
                .forEach(title -> new TableColumn(table, SWT.NONE).setText(title));
        keys().forEach(key -> new TableItem(table, SWT.NONE)
                .setText(new String[] {key.keys(), key.command(), key.description()}));
        Stream.of(table.getColumns()).forEach(TableColumn::pack);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, true);
    }

    private static List<Key> keys() {
        IBindingService service = PlatformUI.getWorkbench().getService(IBindingService.class);
        Map<Command, String> bound = Stream.of(service.getBindings()).filter(binding -> applies(binding, service))
                .collect(Collectors.groupingBy(binding -> binding.getParameterizedCommand().getCommand(),
                        Collectors.collectingAndThen(Collectors.mapping(binding -> binding.getTriggerSequence().format(),
                                Collectors.toCollection(TreeSet::new)), keys -> String.join(", ", keys))));
        List<Key> keys = new ArrayList<>();
        for (Map.Entry<Command, String> entry : bound.entrySet()) {
            Command command = entry.getKey();
            try {
                keys.add(new Key(STANDARD.contains(command.getId()), command.getName(), entry.getValue(),
                        Objects.toString(command.getDescription(), "")));
            } catch (NotDefinedException e) {
                throw new IllegalStateException(e);
            }
        }
        keys.sort(Comparator.comparing(Key::standard).thenComparingInt(key -> key.keys().length()).thenComparing(Key::keys));
        return keys;
    }

    private static boolean applies(Binding binding, IBindingService service) {
        ParameterizedCommand command = binding.getParameterizedCommand();
        return command != null && command.getCommand().isDefined()
                && (command.getId().startsWith(Ui.BUNDLE) || STANDARD.contains(command.getId()))
                && binding.getSchemeId().equals(service.getActiveScheme().getId()) && holdsHere(binding, service)
                && Stream.of(service.getBindings()).noneMatch(other -> removes(other, binding) && holdsHere(other, service));
    }

    private static boolean holdsHere(Binding binding, IBindingService service) {
        return (binding.getPlatform() == null || binding.getPlatform().equals(service.getPlatform()))
                && (binding.getLocale() == null || service.getLocale().startsWith(binding.getLocale()));
    }

    /** A binding with no command takes its key away. */
    private static boolean removes(Binding marker, Binding binding) {
        return marker.getParameterizedCommand() == null && marker.getTriggerSequence().equals(binding.getTriggerSequence())
                && marker.getContextId().equals(binding.getContextId()) && marker.getSchemeId().equals(binding.getSchemeId());
    }
}
