namespace Cascade.Tests.Host.Web;

public sealed class VariableRoutesTests : IDisposable
{
    public const string Variables = "variables: {level: {number: 10, max: 10}, Accent: {color: red}, guest: {text: Hi}}";

    public static readonly string Scene = Yaml.Scene("effect: solid, color: {follow: accent}, opacity: {follow: level, range: [0, 1]}");

    private readonly Folder folder = new();
    private readonly string show;

    public VariableRoutesTests() => show = folder.WriteShow(Yaml.Strip(1), Variables, Scene);

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Render_sets_them_too()
    {
        string[] render = ["render", show, "--out", folder["a.raw"], "--for", "1ms", "--set", "accent=#0f0", "--set", "guest=a=b"];
        Cli.Run([.. render, "--set", "level=2"]);
        Assert.Equal([0, 51, 0], File.ReadAllBytes(folder["a.raw"]));
        Assert.Contains("11 is out of range", Cli.Run([.. render, "--set", "level=11"]).Error);
        Assert.Contains("--set guest=Ada", Cli.Run([.. render, "--set", "level"]).Error);
    }
}
