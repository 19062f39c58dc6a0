package org.throughline.engine;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

import org.throughline.lang.types.StagingException;
import org.throughline.sim.hakoniwa.PeerException;
import org.throughline.sim.hakoniwa.WorldEnd;
import org.throughline.sim.run.RunOptions;
import org.throughline.sim.run.RunRecord;
import org.throughline.study.RunOrder;
import org.throughline.study.Runs;

/** Makes runs with one outside controller, one after another. */
final class HakoniwaRuns implements Runs {
    private final WorldEnd world;
    private final Map<String, OutsideCheck> checks;
    private final LocalRuns local;
    private boolean recordNext;

    /** @param local for the checks that are not among {@code checks} */
    HakoniwaRuns(WorldEnd world, Map<String, OutsideCheck> checks, LocalRuns local, boolean recordFirst) {
        this.world = world;
        this.checks = checks;
        this.local = local;
        recordNext = recordFirst;
    }

    @Override
    public List<RunRecord> run(List<RunOrder> orders, BooleanSupplier cancelled, Consumer<RunRecord> finished) {
        List<RunRecord> records = new ArrayList<>();
        for (RunOrder order : orders) {
            RunRecord record = checks.containsKey(order.check()) ? outside(order, new RunOptions(recordNext, cancelled))
                    : local.run(List.of(order), cancelled, any -> { }).get(0);
            recordNext = false;
            finished.accept(record);
            records.add(record);
        }
        return records;
    }

    private RunRecord outside(RunOrder order, RunOptions options) {
        try {
            return checks.get(order.check()).run(order, options, world);
        } catch (StagingException e) {
            throw EngineException.of(e);
        } catch (PeerException e) {
            throw new EngineException(EngineException.Blame.ENVIRONMENT, e.code(), e.getMessage());
        } catch (IOException e) {
            throw broken(e);
        }
    }

    @Override
    public int width() {
        return 1;
    }

    @Override
    public void close() {
        try {
            world.close();
        } catch (IOException e) {
            throw broken(e);
        }
    }

    private static EngineException broken(IOException cause) {
        return new EngineException(EngineException.Blame.ENVIRONMENT, "hakoniwa-link",
                "Cannot reach the controller: " + cause.getMessage() + ".");
    }
}
