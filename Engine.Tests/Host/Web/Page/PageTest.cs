using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace Cascade.Tests.Host.Web.Page;

/// <summary>A test of the page on a small phone, which finds things by their roles and names, as a screen reader does.</summary>
[Collection(typeof(SharedBrowser))]
public abstract class PageTest(Browser browser) : IAsyncDisposable
{
    private const float Patience = 60_000;
    private const int PhoneWidth = 360;

    // Without a graphics card, WebGL takes most of a processor.
    private const string WithoutWebGl = """
        const getContext = HTMLCanvasElement.prototype.getContext;
        HTMLCanvasElement.prototype.getContext = function (type, options) {
          return type === "2d" ? getContext.call(this, type, options) : null;
        };
        """;

    // What the page has thrown, what its policy has refused it, and what it has asked of any other server.
    private readonly ConcurrentQueue<string> errors = [];

    private protected Folder Folder { get; } = new();

    private protected LiveRun Run { get; private set; } = null!;

    protected IPage Page { get; private set; } = null!;

    protected string ShowText => File.ReadAllText(Folder["show.yaml"]);

    public async ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        string[] seen = [.. errors];
        await (Page?.Context.CloseAsync() ?? Task.CompletedTask);
        Run?.Dispose();
        Folder.Dispose();
        Assert.True(seen.Length == 0, string.Join('\n', seen.Distinct()));
    }

    private protected async Task Open(LiveRun run, string address = "", bool withWebGl = false)
    {
        Run = run;
        Assertions.SetDefaultExpectTimeout(Patience);
        Page = await browser.NewPage(new()
        {
            ViewportSize = new() { Width = PhoneWidth, Height = 740 },
            HasTouch = true,
            IsMobile = true,
            ReducedMotion = ReducedMotion.Reduce,
        });
        Page.SetDefaultTimeout(Patience);
        Page.PageError += (_, error) => errors.Enqueue(error);
        Page.Console += (_, message) => Note(message.Text.Contains("Content Security Policy"), message.Text);
        Page.Request += (_, request) => Note(!request.Url.Contains(run.Address.Authority), request.Url);
        if (!withWebGl)
            await Page.AddInitScriptAsync(WithoutWebGl);
        await Page.GotoAsync($"{run.Address}{address}");
    }

    /// <summary>In the topmost dialog, if one is open.</summary>
    protected ILocator Find(AriaRole role, string name) => Front.GetByRole(role, new() { Name = name, Exact = true });

    protected ILocator Button(string name) => Find(AriaRole.Button, name);

    protected Task Tap(string button) => Button(button).ClickAsync();

    /// <summary>A line of a list, whose name goes on with its details.</summary>
    protected ILocator Row(string title) => Front.GetByRole(AriaRole.Button, new() { NameRegex = new($"^{Regex.Escape(title)}( |$)") });

    protected Task TapRow(string title) => Row(title).ClickAsync();

    protected Task Go(string tab) => Find(AriaRole.Link, tab).ClickAsync();

    protected Task Choose(string list, string option) => Find(AriaRole.Combobox, list).SelectOptionAsync(option);

    protected async Task Type(string field, string text)
    {
        ILocator input = Front.GetByLabel(field, new() { Exact = true }).And(Page.Locator("input, textarea"));
        await input.FillAsync(text);
        await input.BlurAsync();
    }

    /// <summary>Presses a dialog's button, and waits until all dialogs have gone.</summary>
    protected async Task Finish(string button)
    {
        await Page.Locator("dialog[open]").Last.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).ClickAsync();
        await Assertions.Expect(Page.Locator("dialog[open]")).ToHaveCountAsync(0);
    }

    protected async Task Pick(string file, Func<Task> opening) =>
        await (await Page.RunAndWaitForFileChooserAsync(opening)).SetFilesAsync(file);

    protected Task Sees(string text) => Assertions.Expect(Front.GetByText(text).Filter(new() { Visible = true }).First).ToBeVisibleAsync();

    protected void FileHas(string text) =>
        Eventually.True(() => File.Exists(Folder["show.yaml"]) && ShowText.Contains(text), $"the show has {text}");

    /// <summary>What is shown fits the phone, and axe-core finds nothing serious in it.</summary>
    protected async Task Audit()
    {
        Assert.Equal(PhoneWidth, await Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        AxeResult found = await Page.RunAxe(new AxeRunOptions { ResultTypes = [ResultType.Violations] });
        string[] serious = [.. found.Violations.Where(rule => rule.Impact is "serious" or "critical")
            .SelectMany(rule => rule.Nodes, (rule, node) => $"{rule.Id}: {node.Html}")];
        Assert.True(serious.Length == 0, string.Join('\n', serious));
    }

    private ILocator Front => Page.Locator("body:not(:has(> dialog[open])), dialog[open]:not(:has(~ dialog[open]))");

    private void Note(bool isError, string text)
    {
        if (isError)
            errors.Enqueue(text);
    }
}
