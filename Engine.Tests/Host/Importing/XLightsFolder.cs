using System.Text;
using System.Text.Json.Nodes;
using Cascade.Core.Shows;
using Cascade.Host;
using Cascade.Tests.Core.Geometry;

namespace Cascade.Tests.Host.Importing;

/// <summary>A show folder as xLights saves one, and the show that is imported from it.</summary>
internal sealed class XLightsFolder : IDisposable
{
    private Show? show;

    public Folder Files { get; } = new();

    public JsonNode Report { get; private set; } = null!;

    public Show Show => show ??= BuiltInCatalogue.Reader.Load(Files["show.yaml"]);

    public string Text => File.ReadAllText(Files["show.yaml"]);

    public string Notes => string.Join('\n', Report["notes"]!.AsArray());

    /// <summary>As <c>a 1 10, b 31 5</c>: each model's name, first channel and pixels.</summary>
    public string Models => string.Join(", ", Report["models"]!.AsArray().Select(m => $"{m!["name"]} {m["firstChannel"]} {m["pixels"]}"));

    public string[] Skipped => [.. Report["skipped"]!.AsArray().Select(item => $"{item!["name"]}: {item["reason"]}")];

    public static string Line(string name, string start, int nodes, string more = "", int strings = 1) =>
        $"""<model name="{name}" DisplayAs="Single Line" StartChannel="{start}" parm1="{strings}" parm2="{nodes}" """
        + $"WorldPosX='0' X2='9' {more}/>";

    public static string Ddp(string name, int channels, string more = "", int host = 1) => $"""
        <Controller Name="{name}" Protocol="DDP" IP="127.0.0.{host}" {more}>
          <network NetworkType="DDP" ComPort="127.0.0.{host}" BaudRate="1" MaxChannels="{channels}" KeepChannelNumbers="1"/>
        </Controller>
        """;

    public static string Universe(int number, int channels, string host = "127.0.0.9", string more = "") =>
        $"""<network NetworkType="E131" ComPort="{host}" BaudRate="{number}" MaxChannels="{channels}" {more}/>""";

    public static string Layout(string models, string more = "") => $"<xrgb><models>{models}</models>{more}</xrgb>";

    /// <summary>A version 1 file of 20 equal frames of 50 ms.</summary>
    public static byte[] Sequence(byte[] levels, string? music = null)
    {
        byte[] name = Encoding.UTF8.GetBytes($"mf{music}\0"), header = music is null ? [] : [(byte)(name.Length + 2), 0, .. name];
        return
        [
            .. "PSEQ"u8, (byte)(28 + header.Length), 0, 0, 1, 28, 0, .. BitConverter.GetBytes(levels.Length), 20, 0, 0, 0, 50, 0,
            0, 0, 0, 0, 1, 2, 0, 0, .. header, .. Enumerable.Repeat(levels, 20).SelectMany(frame => frame),
        ];
    }

    public static byte[] Music() => Wav.Of(seconds: 1, Wav.Tone(440), rate: 8000, channels: 1);

    public XLightsFolder Import(string models, string? networks = null, string more = "")
    {
        Files.Write("xlights_rgbeffects.xml", Layout(models, more));
        if (networks is not null)
            Files.Write("xlights_networks.xml", $"<Networks>{networks}</Networks>");
        var result = Cli.Run("import", Files.Root, "--out", Files["show.yaml"], "--json");
        Assert.Equal((0, ""), (result.Status, result.Error));
        Report = JsonNode.Parse(result.Out)!;
        return this;
    }

    public string PositionsOf(string name) => Positions.Format(Show.Rig.Targets.Find(name)!.SelectMany(fixture => fixture.Positions));

    public void Dispose()
    {
        show?.Dispose();
        Files.Dispose();
    }
}
