using OpenQA.Selenium;
using OpenQA.Selenium.Chrome;

namespace Inseq.Tests;

/// <summary>The HTML report, in a real browser.</summary>
[Category("Outside")]
internal sealed class BrowserTests : Workspace
{
    [Test]
    public void Chromium_opens_the_report_and_its_filter_works()
    {
        const string Hostile = "<script>document.title='broken'</script>";
        Write("a.inseq", $"claim \"{Hostile}\": true\nclaim \"two a state\": forall n in 1..5: psi(2, n) <= 2 * n");
        Write("b.inseq", "claim \"three a state\": forall n in 1..5: psi(2, n) <= 3 * n");
        Shell("inseq check a.inseq b.inseq --html report.html");

        using var service = ChromeDriverService.CreateDefaultService(Succeeds("command -v chromedriver").Trim());
        using var browser = new ChromeDriver(service, BrowserOptions());
        browser.Navigate().GoToUrl(new Uri(In("report.html")));
        Assert.That(browser.Title, Is.EqualTo("inseq: claims"));
        Assert.That(Shown(browser, ".unmet svg"), Has.Length.EqualTo(1));
        Assert.That(Shown(browser, ".name"), Is.EqualTo(new[] { Hostile, "two a state", "three a state" }));

        browser.FindElement(By.Id("filter")).SendKeys("A STATE");
        Assert.That(Shown(browser, ".name"), Is.EqualTo(new[] { "two a state", "three a state" }));

        browser.FindElement(By.Id("verdict")).SendKeys("bounded");
        string[] remaining = Shown(browser, ".name, .file h2, #shown");
        Assert.That(remaining, Is.EqualTo(new[] { "1 shown", "b.inseq", "three a state" }));
    }

    /// <summary>The texts of the visible elements that the selector finds.</summary>
    private static string[] Shown(ChromeDriver browser, string selector)
    {
        var visible = browser.FindElements(By.CssSelector(selector)).Where(element => element.Displayed);
        return visible.Select(element => element.Text).ToArray();
    }

    private ChromeOptions BrowserOptions()
    {
        var options = new ChromeOptions { BinaryLocation = Succeeds("command -v chromium").Trim() };
        options.AddArguments(
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            $"--user-data-dir={In("profile")}"
        );
        if (Environment.IsPrivilegedProcess)
            options.AddArgument("--no-sandbox");
        return options;
    }
}
