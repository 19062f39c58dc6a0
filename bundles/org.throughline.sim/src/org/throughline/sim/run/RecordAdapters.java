package org.throughline.sim.run;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;

/** Makes Gson strict about records, where it would fill gaps with null and 0, and teaches it Optional, Samples and NaN. */
@SuppressWarnings("resource") // The caller owns the stream, and closes it.
final class RecordAdapters implements TypeAdapterFactory {
    /** The components that files from earlier releases lack, with the values that they then have. */
    private static final Map<String, Object> ADDED_LATER = Map.of("log", List.of(), "drawn", List.of(), "measures", List.of());

    private interface Writing<T> {
        void write(JsonWriter out, T value) throws IOException;
    }

    private interface Reading<T> {
        T read(JsonReader in) throws IOException;
    }

    @Override
    @SuppressWarnings("unchecked") // Each branch is chosen by the very class that T stands for.
    public <T> TypeAdapter<T> create(Gson gson, TypeToken<T> token) {
        Class<?> type = token.getRawType();
        TypeAdapter<?> adapter = null;
        if (type == double.class) {
            adapter = RecordAdapters.<Double>adapter(RecordAdapters::writeNumber, RecordAdapters::readNumber);
        } else if (type == Samples.class) {
            adapter = adapter(RecordAdapters::writeSamples, RecordAdapters::readSamples);
        } else if (type == Optional.class) {
            adapter = optional(adapterOf(gson, ((ParameterizedType) token.getType()).getActualTypeArguments()[0]));
        } else if (type.isRecord()) {
            adapter = strictRecord(gson, type);
        }
        return (TypeAdapter<T>) adapter;
    }

    private static TypeAdapter<Optional<Object>> optional(TypeAdapter<Object> content) {
        TypeAdapter<Object> nullable = content.nullSafe();
        return adapter((out, value) -> nullable.write(out, value.orElse(null)), in -> Optional.ofNullable(nullable.read(in)));
    }

    private static TypeAdapter<Object> strictRecord(Gson gson, Class<?> type) {
        List<RecordComponent> parts = List.of(type.getRecordComponents());
        List<String> names = parts.stream().map(RecordComponent::getName).toList();
        List<TypeAdapter<Object>> adapters = parts.stream().map(part -> adapterOf(gson, part.getGenericType())).toList();
        return adapter((out, value) -> {
            out.beginObject();
            for (int i = 0; i < parts.size(); i++) {
                adapters.get(i).write(out.name(names.get(i)), get(parts.get(i), value));
            }
            out.endObject();
        }, in -> construct(type, parts, readParts(in, names, adapters)));
    }

    private static Object[] readParts(JsonReader in, List<String> names, List<TypeAdapter<Object>> adapters) throws IOException {
        Object[] values = names.stream().map(ADDED_LATER::get).toArray();
        in.beginObject();
        while (in.hasNext()) {
            int index = names.indexOf(in.nextName());
            if (index < 0) {
                in.skipValue();
            } else {
                values[index] = adapters.get(index).read(in);
            }
        }
        in.endObject();
        for (int i = 0; i < values.length; i++) {
            if (values[i] == null || values[i] instanceof List<?> list && list.stream().anyMatch(Objects::isNull)) {
                throw new JsonParseException("'" + names.get(i) + "' is missing or not valid");
            }
        }
        return values;
    }

    private static Object construct(Class<?> type, List<RecordComponent> parts, Object[] values) {
        try {
            return type.getConstructor(parts.stream().map(RecordComponent::getType).toArray(Class<?>[]::new)).newInstance(values);
        } catch (InvocationTargetException refusal) {
            throw new JsonParseException(refusal.getCause().getMessage(), refusal);
        } catch (ReflectiveOperationException cause) {
            throw new AssertionError(type + " must be a public record", cause);
        }
    }

    private static Object get(RecordComponent part, Object owner) {
        try {
            return part.getAccessor().invoke(owner);
        } catch (ReflectiveOperationException cause) {
            throw new AssertionError(part + " must be public", cause);
        }
    }

    private static void writeSamples(JsonWriter out, Samples samples) throws IOException {
        out.beginArray();
        for (int row = 0; row < samples.size(); row++) {
            writeNumber(out, samples.get(row));
        }
        out.endArray();
    }

    private static Samples readSamples(JsonReader in) throws IOException {
        DoubleStream.Builder values = DoubleStream.builder();
        in.beginArray();
        while (in.hasNext()) {
            values.add(readNumber(in));
        }
        in.endArray();
        return Samples.of(values.build().toArray());
    }

    /** JSON has no number for NaN and the infinities, so they are written as strings. */
    private static void writeNumber(JsonWriter out, double value) throws IOException {
        if (Double.isFinite(value)) {
            out.value(value);
        } else {
            out.value(Double.toString(value));
        }
    }

    private static double readNumber(JsonReader in) throws IOException {
        return Double.parseDouble(in.nextString());
    }

    @SuppressWarnings("unchecked") // The adapter is only given values of the component it was made for.
    private static TypeAdapter<Object> adapterOf(Gson gson, java.lang.reflect.Type type) {
        return (TypeAdapter<Object>) gson.getAdapter(TypeToken.get(type));
    }

    private static <T> TypeAdapter<T> adapter(Writing<T> writing, Reading<T> reading) {
        return new TypeAdapter<>() {
            @Override
            public void write(JsonWriter out, T value) throws IOException {
                writing.write(out, value);
            }

            @Override
            public T read(JsonReader in) throws IOException {
                return reading.read(in);
            }
        };
    }
}
