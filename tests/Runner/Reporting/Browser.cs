using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace MoeaKit.Runner.Tests;

/// <summary>A real browser: Chromium on the PATH, or the one that MOEAKIT_CHROMIUM names.</summary>
internal sealed class Browser(IPlaywright playwright, IBrowser chromium) : IAsyncDisposable
{
    private const int Patience = 180_000;

    /// <summary>Whatever its pages logged or threw.</summary>
    public ConcurrentQueue<string> Complaints { get; } = [];

    public ConcurrentQueue<string> Requests { get; } = [];

    public static async Task<Browser> StartAsync()
    {
        string path = Environment.GetEnvironmentVariable("MOEAKIT_CHROMIUM")
            ?? (Environment.GetEnvironmentVariable("PATH") ?? "")
                .Split(Path.PathSeparator)
                .Select(folder => Path.Combine(folder, "chromium"))
                .FirstOrDefault(File.Exists);
        if (path is null)
            Assert.Ignore("No chromium is on the PATH, and MOEAKIT_CHROMIUM is not set.");

        Assertions.SetDefaultExpectTimeout(Patience);
        IPlaywright playwright = await Playwright.CreateAsync();
        BrowserTypeLaunchOptions options = new() { ExecutablePath = path, Args = ["--disable-gpu", "--disable-quic"] };
        return new(playwright, await playwright.Chromium.LaunchAsync(options));
    }

    public async Task<IPage> OpenAsync(string path, BrowserNewPageOptions options = null)
    {
        IPage page = await chromium.NewPageAsync(options);
        page.SetDefaultTimeout(Patience);
        page.Console += (_, message) => Complaints.Enqueue(message.Text);
        page.PageError += (_, error) => Complaints.Enqueue(error);
        page.Request += (_, request) => Requests.Enqueue(request.Url);
        await page.GotoAsync(new Uri(path).AbsoluteUri);
        return page;
    }

    public async ValueTask DisposeAsync()
    {
        await chromium.DisposeAsync();
        playwright.Dispose();
    }
}
