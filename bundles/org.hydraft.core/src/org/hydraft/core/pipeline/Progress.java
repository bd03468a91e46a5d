package org.hydraft.core.pipeline;

import java.util.concurrent.CancellationException;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.text.Text;

/** Hears how far a long job is, and may cancel it. */
public interface Progress {
    Progress SILENT = (task, fraction) -> {};

    /** @param fraction of the whole job that is done, from 0 to 1 */
    void report(Text task, double fraction);

    /** Something in the input had no effect on the job. */
    default void warn(Fault warning) {
        // Only a job that a person watches has anyone to tell.
    }

    default boolean isCancelled() {
        return false;
    }

    /** @throws CancellationException if the job is cancelled */
    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }

    /** The progress of one of several equal parts of this job. */
    default Progress part(int index, int count) {
        Progress whole = this;
        return new Progress() {
            @Override
            public void report(Text task, double fraction) {
                whole.report(task, (index + fraction) / count);
            }

            @Override
            public boolean isCancelled() {
                return whole.isCancelled();
            }

            @Override
            public void warn(Fault warning) {
                whole.warn(warning);
            }
        };
    }
}
