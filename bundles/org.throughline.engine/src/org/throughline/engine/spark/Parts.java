package org.throughline.engine.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

import com.google.gson.Gson;
import org.throughline.engine.EngineException;
import org.throughline.lang.source.Diagnostic;
import org.throughline.sim.run.RunRecord;
import org.throughline.sim.run.RunRecordJson;
import org.throughline.study.RunOrder;

/** Divides orders into the parts that become Spark's tasks, and packs parts and their answers as single words. */
final class Parts {
    /** Enough that executors which join late find work, and that a slow one does not hold up the end. */
    private static final int FEWEST_PARTS = 32;
    private static final int PARTS_PER_CORE = 4;
    /** Bounds the work that is lost with a worker, and keeps progress moving. */
    private static final int MOST_ORDERS = 100;
    private static final Gson GSON = new Gson();

    /** Either run records as JSON, or a refusal. */
    private record Answer(List<String> runs, Refusal refusal) {
    }

    private record Refusal(EngineException.Blame blame, String message, List<Diagnostic> diagnostics) {
    }

    private Parts() {
    }

    static List<List<RunOrder>> divide(List<RunOrder> orders, int cores) {
        long size = orders.size();
        long count = Math.min(size, Math.max(Math.max(FEWEST_PARTS, PARTS_PER_CORE * cores), (size - 1) / MOST_ORDERS + 1));
        List<List<RunOrder>> parts = new ArrayList<>();
        for (long index = 0; index < count; index++) {
            parts.add(orders.subList((int) (size * index / count), (int) (size * (index + 1) / count)));
        }
        return parts;
    }

    static String ofOrders(List<RunOrder> orders) {
        return pack(orders);
    }

    static List<RunOrder> orders(String part) {
        return List.of(unpack(part, RunOrder[].class));
    }

    static String ofRecords(List<RunRecord> records) {
        List<String> runs = new ArrayList<>();
        for (RunRecord record : records) {
            StringWriter json = new StringWriter();
            try {
                RunRecordJson.write(record, json);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            runs.add(json.toString());
        }
        return pack(new Answer(runs, null));
    }

    static String ofRefusal(EngineException refusal) {
        return pack(new Answer(null, new Refusal(refusal.blame(), refusal.getMessage(), refusal.diagnostics())));
    }

    /** @throws EngineException the one that the executor met */
    static List<RunRecord> records(String packed) {
        Answer answer = unpack(packed, Answer.class);
        if (answer.refusal() != null) {
            throw new EngineException(answer.refusal().blame(), answer.refusal().message(), answer.refusal().diagnostics());
        }
        List<RunRecord> records = new ArrayList<>();
        for (String json : answer.runs()) {
            try {
                records.add(RunRecordJson.read(new StringReader(json)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return records;
    }

    private static String pack(Object value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(GSON.toJson(value).getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    private static <T> T unpack(String word, Class<T> type) {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(word)))) {
            return GSON.fromJson(new String(in.readAllBytes(), StandardCharsets.UTF_8), type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
