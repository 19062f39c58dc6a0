package org.throughline.diagram.draw;

import java.util.List;
import java.util.Objects;

import org.eclipse.emf.ecore.EObject;
import org.throughline.diagram.Wording.Phrase;
import org.throughline.diagram.scene.Point;
import org.throughline.diagram.scene.Rect;
import org.throughline.diagram.scene.Role;
import org.throughline.diagram.scene.Scene;
import org.throughline.model.usdm.Category;
import org.throughline.model.usdm.Group;
import org.throughline.model.usdm.Holder;
import org.throughline.model.usdm.Item;
import org.throughline.model.usdm.Requirement;
import org.throughline.model.usdm.Spec;
import org.throughline.model.usdm.Traceable;

/** The tree of categories, requirements, groups and specs. Each branch gets a band of its own, so all stay in written order. */
public final class RequirementDrawing {
    private static final double PAD = 10;
    private static final double GAP = 8;
    private static final double STEP = 32;

    private final Sheet sheet;
    private final double specColumn;
    private double right;

    private RequirementDrawing(Sheet sheet, List<Item> tops) {
        this.sheet = sheet;
        specColumn = Sheet.MARGIN + indent(tops);
        right = Sheet.MARGIN + sheet.heading().width();
    }

    public static Scene of(Heading title, EObject subject, List<Item> tops) {
        return new RequirementDrawing(new Sheet(title, subject), tops).draw(tops);
    }

    /** The items directly in it that belong to the tree. */
    public static List<Item> branches(EObject holder) {
        return holder instanceof Holder items ? items.getItems().stream()
                .filter(item -> item instanceof Spec || item instanceof Requirement || !branches(item).isEmpty()).toList()
                : List.of();
    }

    /** Its ID or title. */
    public static String caption(Item item) {
        return item instanceof Traceable named ? Words.name(named)
                : Objects.toString(item instanceof Group group ? group.getTitle() : ((Category) item).getTitle(), "?");
    }

    private Scene draw(List<Item> tops) {
        double y = sheet.headingHeight();
        for (Item top : tops) {
            y += 2 * GAP;
            draw(top, Sheet.MARGIN, y);
            y += bandHeight(top);
        }
        return sheet.finish(new Rect(0, 0, right + Sheet.MARGIN, y + Sheet.MARGIN));
    }

    /** Returns the middle of the item's left side. */
    private Point draw(Item item, double left, double top) {
        Lines lines = text(item);
        double height = lines.height() + 12;
        Rect box = new Rect(item instanceof Spec ? specColumn : left, top + (bandHeight(item) - height) / 2, width(item), height);
        Point stem = new Point(box.right(), box.centre().y());
        double y = stem.y() - branchesHeight(item) / 2;
        for (Item branch : branches(item)) {
            Point end = draw(branch, box.right() + STEP, y);
            sheet.line(Role.EDGE, branch, stem, stem.plus(STEP / 2, 0), new Point(stem.x() + STEP / 2, end.y()), end);
            y += bandHeight(branch) + GAP;
        }
        sheet.box(item instanceof Spec ? Role.SPEC : item instanceof Traceable ? Role.REQUIREMENT : Role.LAYER, item, box, 4);
        lines.draw(sheet, box.x() + PAD, box.y() + 6);
        right = Math.max(right, box.right());
        return new Point(box.x(), box.centre().y());
    }

    private Lines text(Item item) {
        Lines lines = new Lines(width(item) - 2 * PAD);
        if (item instanceof Traceable traceable) {
            lines.add(caption(item), Role.LINK, item).add(Objects.toString(traceable.getText(), ""), Role.BODY, item);
            traceable.getReasons().forEach(reason -> lines.add(sheet.say(Phrase.REASON, reason), Role.REMARK, item));
            return lines;
        }
        return item instanceof Group ? lines.add("<" + caption(item) + ">", Role.BODY, item)
                : lines.add(caption(item), Role.NAME, item);
    }

    private static double width(Item item) {
        return item instanceof Spec ? 380 : item instanceof Traceable ? 240 : 130;
    }

    private static double indent(List<Item> items) {
        return items.stream().filter(item -> !(item instanceof Spec))
                .mapToDouble(item -> width(item) + STEP + indent(branches(item))).max().orElse(0);
    }

    private double bandHeight(Item item) {
        return Math.max(text(item).height() + 12, branchesHeight(item));
    }

    private double branchesHeight(Item item) {
        return branches(item).stream().mapToDouble(branch -> bandHeight(branch) + GAP).sum() - GAP;
    }
}
