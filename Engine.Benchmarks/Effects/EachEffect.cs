using BenchmarkDotNet.Attributes;
using Cascade.Host;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace Cascade.Benchmarks.Effects;

/// <summary>
/// Every effect with its defaults. <c>live</c> fills pixels as <c>sequence</c> does, and shaders have their own benchmark.
/// </summary>
public class EachEffect : Wall
{
    private readonly DirectoryInfo assets = Directory.CreateTempSubdirectory("cascade-");
    private Painter painter = null!;

    public static IEnumerable<string> Names => BuiltInCatalogue.Catalogue.Effects.Select(effect => effect.Name).Except(["live", "shader"]);

    [ParamsSource(nameof(Names))]
    public string Effect { get; set; } = "";

    [GlobalSetup]
    public void SetUp() => painter = new Painter(Load(Pixels, $"{{effect: {Effect}, {RequiredKeys()}}}"));

    [GlobalCleanup]
    public void CleanUp() => assets.Delete(recursive: true);

    [Benchmark]
    public void Paint() => painter.Paint();

    private string RequiredKeys() => Effect switch
    {
        "text" => "text: Cascade lights up the night",
        "image" => $"file: '{Picture()}'",
        "sequence" => $"file: '{Sequence()}'",
        _ => "",
    };

    private string Picture()
    {
        string path = Path.Join(assets.FullName, "a.png");
        using var image = new Image<Rgb24>(640, 480, new Rgb24(200, 100, 20));
        image.SaveAsPng(path);
        return path;
    }

    private string Sequence()
    {
        string show = Path.Join(assets.FullName, "a.yaml"), path = Path.Join(assets.FullName, "a.fseq");
        File.WriteAllText(show,
            $"{{outputs: {{a: {{protocol: ddp, host: 127.0.0.1, pixels: {Pixels}}}}}, scenes: {{a: {{layers: [{{effect: noise}}]}}}}}}");
        Host.Commands.CascadeCommand.Run(["render", show, "--out", path, "--for", "0.5s"], HostEnvironment.OfThisProcess());
        return path;
    }
}
