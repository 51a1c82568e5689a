package org.pepgraph.core.monitor;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/** Hears how work is going and can stop it. Worker threads call it concurrently. */
public interface Monitor {
  /** Reports that a fraction (0 to 1) of the work is done, and what is being done now. */
  void progress(String activity, double fraction);

  /** Throws {@link CancellationException} if the user has asked to stop. */
  void checkCancelled();

  /** Tells the user, in whole sentences, of something that was left out or is doubtful. */
  void warn(String message);

  /** Warns of counted things. A monitor that hears only a part of the work may add them up. */
  default void warn(String what, Tally tally) {
    warn(tally.describe(what));
  }

  /** Reports progress and stops if cancelled. Call it per block of work, not per item. */
  default void advance(String activity, double fraction) {
    checkCancelled();
    progress(activity, fraction);
  }

  /** A monitor whose whole range is the stretch {@code from} to {@code to} of this one. */
  default Monitor part(double from, double to) {
    Monitor whole = this;
    return new Monitor() {
      @Override
      public void progress(String activity, double fraction) {
        whole.progress(activity, from + (to - from) * fraction);
      }

      @Override
      public void checkCancelled() {
        whole.checkCancelled();
      }

      @Override
      public void warn(String message) {
        whole.warn(message);
      }

      @Override
      public void warn(String what, Tally tally) {
        whole.warn(what, tally);
      }
    };
  }

  /** The monitor for one of {@code count} equal parts. */
  default Monitor share(int index, int count) {
    return part((double) index / count, (index + 1.0) / count);
  }

  /** A monitor that only stops when this one does, for a further look at the same data. */
  default Monitor quiet() {
    return withWarningsTo(warning -> {}).part(0, 0);
  }

  /** This monitor with another place for its warnings. */
  default Monitor withWarningsTo(Consumer<String> warnings) {
    Monitor whole = this;
    return new Monitor() {
      @Override
      public void progress(String activity, double fraction) {
        whole.progress(activity, fraction);
      }

      @Override
      public void checkCancelled() {
        whole.checkCancelled();
      }

      @Override
      public void warn(String message) {
        warnings.accept(message);
      }
    };
  }

  /** A monitor that only passes on warnings. */
  static Monitor warningsTo(Consumer<String> warnings) {
    return new Monitor() {
      @Override
      public void progress(String activity, double fraction) {}

      @Override
      public void checkCancelled() {}

      @Override
      public void warn(String message) {
        warnings.accept(message);
      }
    };
  }
}
