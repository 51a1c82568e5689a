package org.pepgraph.core.monitor;

import static org.junit.Assert.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.Test;

public class MonitorTest {
  @Test
  public void aPartPassesTalliesOnSoThatTheyCanBeAddedUp() {
    List<Long> counts = new ArrayList<>();
    Monitor adding =
        new Monitor() {
          @Override
          public void progress(String activity, double fraction) {}

          @Override
          public void checkCancelled() {}

          @Override
          public void warn(String message) {}

          @Override
          public void warn(String what, Tally tally) {
            counts.add(tally.count());
          }
        };
    Tally.of(List.of("a", "b")).warn(adding.share(0, 2), "Left out");
    assertEquals(List.of(2L), counts);
  }
}
