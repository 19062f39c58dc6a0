package org.throughline.trace.table;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

import org.throughline.model.usdm.Category;
import org.throughline.model.usdm.Group;
import org.throughline.model.usdm.Item;
import org.throughline.model.usdm.Traceable;
import org.throughline.trace.OutlineRow;
import org.throughline.trace.TraceModel;

/** Names the items of a project, so that a row can be found again in a later version of the text. */
final class Keys {
    private Keys() {
    }

    /** An item's ID, or for one that has none, its place. The outline comes first, then goals, use cases and risks. */
    static Map<Item, String> of(TraceModel trace) {
        Map<Item, String> keys = new LinkedHashMap<>();
        Map<String, Integer> timesUsed = new HashMap<>();
        Stream.concat(trace.outline().stream().map(OutlineRow::item), trace.items().stream()).distinct().forEach(item -> {
            String key = item instanceof Traceable named && named.getName() != null ? named.getName()
                    : keys.getOrDefault(item.eContainer(), "") + "\n" + titleOf(item);
            int times = timesUsed.merge(key, 1, Integer::sum);
            keys.put(item, times == 1 ? key : key + "\n#" + times);
        });
        return keys;
    }

    /** Empty where the text breaks off. */
    static String titleOf(Item item) {
        String title = item instanceof Group group ? group.getTitle()
                : item instanceof Category category ? category.getTitle() : ((Traceable) item).getText();
        return Objects.requireNonNullElse(title, "");
    }
}
