package dev.pullquote.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.fixtures.Prerequisites;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;

/** The installed Chromium, headless, able to reach this machine only. */
final class Browser implements Engine, AutoCloseable {
  /** Gives scripts ways to find words, the popover, the notice and what an arrival has painted. */
  static final String PRELUDE =
      """
      const rangeOf = (words, doc = document) => {
        const walker = doc.createTreeWalker(doc.body, NodeFilter.SHOW_TEXT);
        const range = doc.createRange();
        const [first, last = first] = words.split("…");
        while (!walker.nextNode().data.includes(first));
        range.setStart(walker.currentNode, walker.currentNode.data.indexOf(first));
        while (!walker.currentNode.data.includes(last)) walker.nextNode();
        range.setEnd(walker.currentNode, walker.currentNode.data.indexOf(last) + last.length);
        return range;
      };
      const popover = () => document.querySelector("[data-pullquote]:not(script)");
      const notice = () => document.querySelector("[role=status]")?.textContent;
      const arrival = () => [...(CSS.highlights.get("pullquote-arrival") ?? [])][0];
      const inSight = (range) => {
        const {left, top, height} = range?.getClientRects()[0] ?? {};
        return height && range.intersectsNode(document.elementFromPoint(left + 2, top + 2) ?? document.head) && top + height <= innerHeight;
      };
      """;

  final ChromeDriver driver;

  private static Browser shared;

  /** One for all tests, since starting it takes longer than most of them. */
  static synchronized Browser shared() {
    if (shared == null) {
      shared = new Browser();
      Runtime.getRuntime().addShutdownHook(new Thread(shared::close));
    }
    return shared;
  }

  private Browser() {
    Optional<File> chromium =
        installed("CHROMIUM", "chromium", "chromium-browser", "google-chrome");
    Optional<File> chromedriver = installed("CHROMEDRIVER", "chromedriver");
    Prerequisites.require(
        chromium.isPresent() && chromedriver.isPresent(), "chromium and chromedriver on PATH");
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(chromium.orElseThrow())
            .addArguments(
                "--headless",
                "--enable-blink-features=TextFragmentAPI",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-quic",
                // A machine without a mouse would otherwise count as a touch screen.
                "--blink-settings=primaryHoverType=2,availableHoverTypes=2");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    Logger.getLogger("").setLevel(Level.SEVERE);
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(chromedriver.orElseThrow())
                .build(),
            options);
  }

  static Optional<File> installed(String variable, String... names) {
    Stream<File> onPath =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)));
    return (System.getenv(variable) == null ? onPath : Stream.of(new File(System.getenv(variable))))
        .filter(File::canExecute)
        .findFirst();
  }

  void open(String url) {
    driver.get("about:blank");
    screen(800, 600, false);
    prefer(Map.of());
    driver.get(url);
  }

  @Override
  public void visit(String url) {
    open(url);
  }

  @Override
  public String valueOf(String expression) {
    return String.valueOf(driver.executeScript("return " + Engine.polling(expression)));
  }

  void screen(int width, int height, boolean touch) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    driver.executeCdpCommand("Emulation.setTouchEmulationEnabled", Map.of("enabled", touch));
  }

  void prefer(Map<String, String> features) {
    driver.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of(
            "features",
            features.entrySet().stream()
                .map(each -> Map.of("name", each.getKey(), "value", each.getValue()))
                .toList()));
  }

  /** Runs statements, which may await and return. */
  Object run(String script, Object... arguments) {
    return driver.executeScript(PRELUDE + "return (async () => {" + script + "\n})();", arguments);
  }

  Object eval(String expression, Object... arguments) {
    return run("return " + expression, arguments);
  }

  double number(String expression) {
    return ((Number) eval(expression)).doubleValue();
  }

  void await(String expression) {
    await(expression, () -> eval("!!(" + expression + ")").equals(true));
  }

  void await(String what, BooleanSupplier condition) {
    for (int tries = 0; !condition.getAsBoolean(); tries++) {
      assertThat(tries).as("waiting for " + what).isLessThan(400);
      pause(25);
    }
  }

  @Override
  public void settle() {
    pause(900);
  }

  private void pause(int millis) {
    run("await new Promise((done) => setTimeout(done, " + millis + "))");
  }

  /** Selects as a script would; "first…last" stands for all between. */
  void select(String words) {
    run("getSelection().removeAllRanges(); getSelection().addRange(rangeOf(arguments[0]))", words);
  }

  /** Presses the mouse at the start of the words and moves it to their end. */
  void drag(String words) {
    List<?> at =
        (List<?>)
            eval(
                "(([a, b = a]) => [a.left + 1, a.top + 8, b.right - 1, b.top + 8].map(Math.round))([...rangeOf(arguments[0]).getClientRects()].filter((_, i, all) => i === 0 || i === all.length - 1))",
                words);
    int[] points = at.stream().mapToInt(value -> ((Number) value).intValue()).toArray();
    new Actions(driver)
        .moveToLocation(points[0], points[1])
        .clickAndHold()
        .moveToLocation(points[2], points[3])
        .perform();
  }

  void release() {
    new Actions(driver).release().perform();
  }

  @Override
  public void press(CharSequence keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  /** Waits, because a slow server's buttons follow the script's. */
  WebElement button(String sharer) {
    await("document.querySelector(`li[data-share-via='" + sharer + "']`)");
    return driver.findElement(By.cssSelector("li[data-share-via='" + sharer + "'] > *"));
  }

  Object sharers() {
    return eval("[...popover().querySelectorAll('li')].map((item) => item.dataset.shareVia)");
  }

  /** A parameter of a button's address. */
  String parameter(String sharer, String name) {
    return (String)
        eval("new URL(arguments[0].href).searchParams.get(arguments[1])", button(sharer), name);
  }

  /** The text that the URL's directive highlights. */
  Object highlighted() {
    return eval("String(await document.fragmentDirective.items[0].getMatchingRange())");
  }

  @Override
  public void close() {
    driver.quit();
  }
}
