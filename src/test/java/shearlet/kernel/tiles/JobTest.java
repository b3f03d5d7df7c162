package shearlet.kernel.tiles;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static shearlet.testing.Checks.assertBelow;
import static shearlet.testing.Checks.assertRefused;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class JobTest {
  @Test
  void aFailureOnAnyThreadReachesTheCallerAndStopsTheRest() {
    AtomicInteger started = new AtomicInteger();
    assertRefused(
        () ->
            Job.unwatched(3)
                .forEach(
                    1_000_000,
                    i -> {
                      if (started.incrementAndGet() >= 5) {
                        throw new IllegalArgumentException("the fifth");
                      }
                    }),
        "the fifth");
    assertBelow(9, started.get());
  }

  @Test
  void bothThreadsWorkAtOnce() {
    CountDownLatch both = new CountDownLatch(2);
    List<Boolean> met =
        Job.unwatched(2)
            .map(
                2,
                i -> {
                  both.countDown();
                  try {
                    return both.await(1, TimeUnit.MINUTES);
                  } catch (InterruptedException e) {
                    throw new IllegalStateException(e);
                  }
                });
    assertEquals(List.of(true, true), met);
  }
}
