package leeway.desktop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** How long the window's logic takes to answer a save and the slider. Painting is left out. */
public final class WindowDelays implements Presenter.View {
    private static final int TIMES = 11;

    private final BlockingQueue<Screen.Answer> answers = new LinkedBlockingQueue<>();

    private WindowDelays() {}

    @Override
    public void show(Screen screen) {
        if (screen instanceof Screen.Answer answer) {
            answers.add(answer);
        }
    }

    @Override
    public void busy(String step) {}

    public static void measure(Path folder) throws IOException, InterruptedException {
        WindowDelays view = new WindowDelays();
        ExecutorService worker = Executors.newSingleThreadExecutor();
        ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
        Presenter presenter = new Presenter(view, worker);
        byte[] fleet = Files.readAllBytes(Path.of("sample-workbooks", "truck-fleet.xlsx"));
        Path file = Files.write(folder.resolve("watched.xlsx"), fleet);
        presenter.open(List.of(file));
        view.secondsToAnswer();
        clock.scheduleWithFixedDelay(presenter::look, 0, SaveWatch.LOOK_MILLISECONDS, TimeUnit.MILLISECONDS);
        List<Double> saves = new ArrayList<>();
        List<Double> slides = new ArrayList<>();
        for (int k = 0; k < TIMES; k++) {
            Files.write(file, fleet);
            saves.add(view.secondsToAnswer());
            presenter.slide(0.11 + k / 20.0);
            slides.add(view.secondsToAnswer());
        }
        clock.shutdown();
        worker.shutdown();
        System.out.println("| The truck fleet's answer | Median seconds | Most |\n|---|---|---|");
        print("After a save", saves);
        print("After the slider moves", slides);
    }

    /** It then waits for the saving to end. */
    private double secondsToAnswer() throws InterruptedException {
        long began = System.nanoTime();
        answers.take();
        double seconds = (System.nanoTime() - began) / 1e9;
        Thread.sleep(1000);
        answers.clear();
        return seconds;
    }

    private static void print(String label, List<Double> seconds) {
        Collections.sort(seconds);
        System.out.printf(Locale.US, "| %s | %.3f | %.3f |%n", label, seconds.get(TIMES / 2), seconds.get(TIMES - 1));
    }
}
