using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace Cascade.Tests.Host.Web;

/// <summary>The system's Chromium, started by the first test that needs it and shared by the rest.</summary>
public sealed class Browser : IAsyncDisposable
{
    private const float Patience = 60_000;

    private IPlaywright? playwright;
    private IBrowser? chromium;

    /// <summary>What pages have thrown, and what the content security policy has refused them.</summary>
    internal ConcurrentQueue<string> Errors { get; } = [];

    public async ValueTask DisposeAsync()
    {
        if (chromium is not null)
            await chromium.DisposeAsync();
        playwright?.Dispose();
    }

    internal async Task<IPage> Open(LiveRun run, string tab = "", int width = 1280, string script = "")
    {
        string program = Tools.Find("chromium");
        playwright ??= await Playwright.CreateAsync();
        chromium ??= await playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = program,
            Args = ["--disable-quic", "--enable-unsafe-swiftshader"],
        });
        Assertions.SetDefaultExpectTimeout(Patience);
        IPage page = await chromium.NewPageAsync(new()
        {
            ViewportSize = new() { Width = width, Height = 720 },
            Permissions = ["clipboard-read", "clipboard-write"],
        });
        page.SetDefaultTimeout(Patience);
        page.PageError += (_, error) => Errors.Enqueue(error);
        page.Console += (_, message) =>
        {
            if (message.Text.Contains("Content Security Policy"))
                Errors.Enqueue(message.Text);
        };
        if (script.Length > 0)
            await page.AddInitScriptAsync(script);
        await page.GotoAsync($"{run.Address}#/{tab}");
        return page;
    }
}
