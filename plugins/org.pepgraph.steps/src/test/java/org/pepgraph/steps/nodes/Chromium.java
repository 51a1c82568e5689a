package org.pepgraph.steps.nodes;

import static org.junit.Assume.assumeTrue;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.logging.Level;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** The installed Chromium, headless and cut off from the network. */
record Chromium(ChromeDriver driver) {
  private static final Pattern URL = Pattern.compile("\"url\":\"(\\w+):");

  /** Skips the test where there is none. Given both programs, Selenium downloads nothing. */
  static Chromium start(File downloads) {
    ChromeOptions options = new ChromeOptions().setBinary(installed("chromium"));
    options.addArguments(
        "--headless",
        "--no-sandbox",
        "--disable-gpu",
        "--disable-dev-shm-usage",
        "--window-size=1100,900",
        "--host-resolver-rules=MAP * ~NOTFOUND");
    options.setExperimentalOption(
        "prefs", Map.of("download.default_directory", downloads.getPath()));
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.ALL);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    ChromeDriver driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(installed("chromedriver"))
                .build(),
            options);
    driver.manage().timeouts().implicitlyWait(Duration.ofSeconds(30));
    return new Chromium(driver);
  }

  private static File installed(String program) {
    Optional<File> found =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> new File(folder, program))
            .filter(File::canExecute)
            .findFirst();
    assumeTrue("No " + program + " on the PATH", found.isPresent());
    return found.orElseThrow();
  }

  void open(Path report) {
    driver.get(report.toUri().toString());
    find("body.ready");
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  /** The text of each element that matches now. */
  List<?> texts(String selector) {
    return (List<?>)
        driver.executeScript(
            "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)",
            selector);
  }

  /** What the console showed since the last call. */
  List<String> console() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  /** The schemes of the URLs that were asked for since the last call. */
  Set<String> requestedSchemes() {
    return driver.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
        .map(LogEntry::getMessage)
        .filter(event -> event.contains("Network.requestWillBeSent"))
        .flatMap(event -> URL.matcher(event).results().map(found -> found.group(1)))
        .collect(Collectors.toCollection(HashSet::new));
  }
}
