using Microsoft.Playwright;

namespace Cascade.Tests.Host.Web.Page;

/// <summary>The system's Chromium, started by the first test that needs it and shared by the rest.</summary>
public sealed class Browser : IAsyncDisposable
{
    private IPlaywright? playwright;
    private IBrowser? chromium;

    public async ValueTask DisposeAsync()
    {
        if (chromium is not null)
            await chromium.DisposeAsync();
        playwright?.Dispose();
    }

    internal async Task<IPage> NewPage(BrowserNewPageOptions options)
    {
        string program = Tools.Find("chromium");
        playwright ??= await Playwright.CreateAsync();
        chromium ??= await playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = program,
            Args = ["--disable-quic", "--enable-unsafe-swiftshader"],
        });
        return await chromium.NewPageAsync(options);
    }
}

/// <summary>The page's tests run one after another, in one browser.</summary>
[CollectionDefinition]
public sealed class SharedBrowser : ICollectionFixture<Browser>;
