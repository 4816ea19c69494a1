using PuppeteerSharp;
using PuppeteerSharp.Media;

namespace VcRepro.Pipeline.Tests.Reporting;

/// <summary>
/// Uses the committed report in a real browser, with its scripts off. VCREPRO_TEST_BROWSER names the browser, and
/// screenshots are left in the test output folder.
/// </summary>
[Category("Slow")]
public class BrowserTests
{
    private static readonly string Address = new Uri(TestPaths.Repo("reports", "paper", "index.html")).AbsoluteUri;
    private static readonly string Pictures = Path.Combine(AppContext.BaseDirectory, "screenshots");

    private IBrowser browser;

    [OneTimeSetUp]
    public async Task Launch()
    {
        string program = Environment.GetEnvironmentVariable("VCREPRO_TEST_BROWSER");
        if (string.IsNullOrEmpty(program))
            Assert.Ignore("Set VCREPRO_TEST_BROWSER to the path of Chromium or Chrome to run this test.");

        // Chromium refuses to run as root inside its sandbox.
        string[] sandbox = Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [];
        string[] arguments = ["--disable-gpu", "--disable-quic", "--disable-component-update", .. sandbox];
        browser = await Puppeteer.LaunchAsync(new() { ExecutablePath = program, Args = arguments });
        Directory.CreateDirectory(Pictures);
    }

    [OneTimeTearDown]
    public void Close() => browser?.Dispose();

    [Test]
    public async Task It_loads_every_picture_and_only_from_its_own_folder()
    {
        await using var page = await browser.NewPageAsync();
        List<string> requested = [];
        page.Request += (_, sent) => requested.Add(sent.Request.Url);
        await page.GoToAsync(Address);

        Assert.That(requested, Has.Count.GreaterThan(45).And.All.StartWith(Address[..^"index.html".Length]));
        Assert.That(await Each<int>(page, "img", "e.naturalWidth"), Has.All.Positive);
    }

    [TestCase(1280, 800)]
    [TestCase(360, 740)]
    public async Task It_fits_the_width_of_the_screen(int width, int height)
    {
        await using var page = await Open(width, height);
        await page.ScreenshotAsync(Path.Combine(Pictures, $"first-screen-{width}.png"));
        await page.EvaluateExpressionAsync("document.querySelectorAll('details').forEach(e => e.open = true)");

        Assert.That(await Each<int>(page, "html", "e.scrollWidth"), Is.EqualTo(new[] { width }));
    }

    [Test]
    public async Task On_a_phone_no_table_needs_scrolling_sideways()
    {
        await using var page = await Open(390, 844);
        await page.EvaluateExpressionAsync("document.querySelectorAll('details').forEach(e => e.open = true)");
        var hidden = await Each<int>(page, ".scroll", "e.scrollWidth - e.clientWidth");
        Assert.That(hidden, Has.Length.GreaterThan(5).And.All.Zero);
    }

    [Test]
    public async Task The_findings_fill_no_more_than_the_first_screen()
    {
        await using var page = await Open(1280, 800);
        var bottoms = await Each<double>(page, ".findings li", "e.getBoundingClientRect().bottom");
        Assert.That(bottoms, Has.Length.EqualTo(5).And.All.LessThan(800));
    }

    [Test]
    public async Task The_keyboard_can_hide_all_that_does_not_differ()
    {
        await using var page = await Open(1280, 800);
        const string Differing = ".numbers td:not(.no-difference) a", Agreeing = ".numbers td.no-difference a";
        int differing = await Visible(page, Differing);
        Assert.That(await Visible(page, Agreeing), Is.Positive);

        await TabTo(page, "#only-differences");
        await page.Keyboard.PressAsync("Space");
        await page.ScreenshotAsync(Path.Combine(Pictures, "only-differences.png"));

        Assert.That(await Visible(page, Agreeing), Is.Zero);
        Assert.That(await Visible(page, Differing), Is.Positive.And.EqualTo(differing));
    }

    [Test]
    public async Task The_keyboard_leads_from_a_finding_to_folded_evidence()
    {
        await using var page = await Open(1280, 800);
        const string Evidence = "#conjecture table";
        Assert.That(await Visible(page, Evidence), Is.Zero);

        await TabTo(page, ".findings a[href='#conjecture']");
        await page.Keyboard.PressAsync("Enter");

        Assert.That(await Visible(page, Evidence), Is.EqualTo(1));
    }

    [Test]
    public async Task On_paper_the_claims_are_unfolded_and_no_table_is_cut_off()
    {
        const int PrintableWidthOfA4 = 718;
        await using var page = await Open(PrintableWidthOfA4, 1000);
        await page.EmulateMediaTypeAsync(MediaType.Print);
        await page.PdfAsync(Path.Combine(Pictures, "printed.pdf"), new() { Format = PaperFormat.A4 });

        Assert.That(await Visible(page, "#lr-mean-ratio table"), Is.EqualTo(1));
        var rightEdges = await Each<double>(page, "table", "e.getBoundingClientRect().right");
        Assert.That(rightEdges, Has.All.LessThanOrEqualTo(PrintableWidthOfA4));
    }

    private static Task<T[]> Each<T>(IPage page, string selector, string expression) =>
        page.EvaluateFunctionAsync<T[]>($"s => [...document.querySelectorAll(s)].map(e => {expression})", selector);

    private static async Task<int> Visible(IPage page, string selector) =>
        (await Each<bool>(page, selector, "e.checkVisibility()")).Count(visible => visible);

    private static async Task TabTo(IPage page, string selector)
    {
        for (int presses = 0; presses < 40; presses++)
        {
            await page.Keyboard.PressAsync("Tab");
            if (await Visible(page, $"{selector}:focus") == 1)
                return;
        }
        Assert.Fail($"The Tab key does not reach {selector}.");
    }

    private async Task<IPage> Open(int width, int height)
    {
        var page = await browser.NewPageAsync();
        await page.SetJavaScriptEnabledAsync(false);
        await page.SetViewportAsync(new() { Width = width, Height = height });
        await page.GoToAsync(Address);
        return page;
    }
}
