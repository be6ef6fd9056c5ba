package org.assayj.plugin.windows;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import javax.swing.SwingUtilities;
import org.assayj.Progress;
import org.assayj.plugin.Call;
import org.assayj.plugin.command.Invocation;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.command.Runner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunViewTest {
  @Test
  void saveAllLeavesSwingsThreadFree(@TempDir Path folder) throws Exception {
    Run run = new Run("Open AssayJ Example", Progress.NONE);
    Runner.perform(Invocation.of(run.label(), Map.of()).command(), run);
    Call.startAfresh();
    CompletableFuture<Thread> writer = new CompletableFuture<>();
    run.files.attach(
        "mine.csv",
        () -> {
          writer.complete(SwingUtilities.isEventDispatchThread() ? null : Thread.currentThread());
          return new byte[] {'a'};
        });
    SwingUtilities.invokeAndWait(() -> new RunView(run, List.of(), () -> {}).saveAll(folder));
    assertThat(writer.get()).isNotNull();
    writer.get().join();
    assertThat(folder.resolve("mine.csv")).hasContent("a");
  }
}
