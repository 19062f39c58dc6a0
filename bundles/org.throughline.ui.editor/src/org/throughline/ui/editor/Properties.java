package org.throughline.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

import org.eclipse.osgi.util.NLS;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertyDescriptor;
import org.eclipse.ui.views.properties.TextPropertyDescriptor;
import org.throughline.lang.ide.Change;
import org.throughline.lang.ide.assist.Details;
import org.throughline.lang.source.Location;
import org.throughline.ui.link.Edits;
import org.throughline.ui.link.Sources;

/** The rows of the Properties view for one element. Changing one edits the text. */
final class Properties implements IPropertySource {
    private record Row(String label, String value, Consumer<String> setter, Location place) {
    }

    private final List<Row> rows = new ArrayList<>();

    Properties(Description description) {
        Details details = description.details();
        Source source = new Source(description.project(), details.place().file());
        if (!details.name().isEmpty()) {
            rows.add(new Row(details.item() ? Messages.id : Messages.name, details.name(), !details.renamable() ? null
                    : name -> RenameHandler.rename(source, details.place(), description.text(), name), null));
        }
        rows.add(new Row(Messages.kind, Terms.kind(details.kind()), null, null));
        if (!description.status().isEmpty()) {
            rows.add(new Row(Messages.status, description.status(), null, null));
        }
        for (Details.Fact fact : details.facts()) {
            // A cell holds one line, and would lose the others.
            boolean editable = fact.source().isPresent() && fact.value().lines().count() <= 1;
            rows.add(new Row(Terms.of(fact.aspect()), fact.value().replaceAll("\\s*\\R\\s*", " "),
                    editable ? value -> change(source, description.text(), fact, value) : null, null));
        }
        details.links().forEach(link -> rows.add(
                new Row(Terms.of(link.relation()), Description.describe(link), null, link.location())));
        Location place = new Location(source.file(), details.line(), 1, details.place().offset(), details.place().length());
        rows.add(new Row(Messages.location, Sources.describe(place), null, place));
    }

    private static void change(Source source, String text, Details.Fact fact, String value) {
        Edits.plan(source.project(), NLS.bind(Messages.changing, Terms.of(fact.aspect())), live -> {
            if (!live.text(source.file()).equals(text)) {
                throw new Edits.Refusal(Messages.textChanged);
            }
            if (!fact.canBe(value, text)) {
                throw new Edits.Refusal(NLS.bind(Messages.notWritable, value));
            }
            return Edits.Plan.of(Change.in(live, List.of(fact.changedTo(value))));
        }, edit -> { });
    }

    /** Where a double click on the row leads. */
    Optional<Location> placeOfRow(int row) {
        return row < 0 || row >= rows.size() ? Optional.empty() : Optional.ofNullable(rows.get(row).place);
    }

    @Override
    public IPropertyDescriptor[] getPropertyDescriptors() {
        return IntStream.range(0, rows.size())
                .mapToObj(i -> rows.get(i).setter == null ? new PropertyDescriptor(i, rows.get(i).label)
                : new TextPropertyDescriptor(i, rows.get(i).label)).toArray(IPropertyDescriptor[]::new);
    }

    @Override
    public Object getPropertyValue(Object id) {
        return rows.get((Integer) id).value;
    }

    @Override
    public void setPropertyValue(Object id, Object value) {
        Row row = rows.get((Integer) id);
        if (!row.value.equals(value)) {
            row.setter.accept((String) value);
        }
    }

    @Override
    public Object getEditableValue() {
        return null;
    }

    @Override
    public boolean isPropertySet(Object id) {
        return false;
    }

    @Override
    public void resetPropertyValue(Object id) {
    }
}
