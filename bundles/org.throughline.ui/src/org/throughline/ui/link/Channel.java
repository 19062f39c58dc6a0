package org.throughline.ui.link;

import java.util.Optional;
import java.util.function.Consumer;

import org.eclipse.core.runtime.ListenerList;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.throughline.ui.Ui;

/** Carries news between views that do not know each other. Listeners are called on the UI thread. */
public final class Channel<T> {
    private final ListenerList<Consumer<T>> listeners = new ListenerList<>(ListenerList.IDENTITY);
    private volatile Optional<T> latest = Optional.empty();

    /** From any thread. */
    public void publish(T news) {
        latest = Optional.of(news);
        Runnable delivery = () -> listeners.forEach(listener -> listener.accept(news));
        if (Display.getCurrent() == null) {
            Ui.later(delivery);
        } else {
            delivery.run();
        }
    }

    /** For a view that opens after the news went out. */
    public Optional<T> latest() {
        return latest;
    }

    /** Listens for as long as the widget lives. */
    public void watch(Widget owner, Consumer<T> listener) {
        listeners.add(listener);
        owner.addDisposeListener(event -> listeners.remove(listener));
    }
}
