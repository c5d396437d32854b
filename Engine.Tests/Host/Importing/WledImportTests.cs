using Cascade.Core.Shows;
using Cascade.Host;
using Cascade.Host.Importing.Sources;
using Cascade.Host.Importing.Wled;
using Cascade.Host.Importing.Writing;
using Cascade.Tests.Core.Geometry;

namespace Cascade.Tests.Host.Importing;

public sealed class WledImportTests : IDisposable
{
    private const string Six = """ "ins": [{"start": 0, "len": 6, "pin": [2], "order": 1, "rev": true, "skip": 1}]""";
    private const string Panel =
        Six + """, "matrix": {"mpc": 1, "panels": [{"b": true, "v": true, "s": true, "w": 2, "h": 2}, {"w": 9, "h": 9}]}""";
    private const string Unmapped = """ "rlm": false""";

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    public static string Config(string led, string live = "") =>
        """{"id": {"mdns": "hall", "name": "Hall"}, "hw": {"led": {LED}}, "light": {"gc": {"col": 2.2}}, "if": {"live": {LIVE}}}"""
            .Replace("LED", led).Replace("LIVE", live);

    [Theory]
    [InlineData(Six, """ "no-gc": true""", "host: hall.local, gamma: 2.2}")]
    [InlineData(Six, """ "no-gc": false""", "host: hall.local, gamma: 1}")]
    [InlineData(""" "ins": [{"len": 6, "type": 30}]""", "", "order: rgbw, gamma: 2.2}")]
    [InlineData(""" "ins": [{"len": 6, "type": 30, "rgbwm": 2}]""", "", "local, gamma: 2.2}")]
    [InlineData(""" "ins": [{"len": 6, "type": 30}, {"start": 6, "len": 6, "type": 22}]""", "", "local, gamma: 2.2}")]
    [InlineData(Six, """ "offset": 3""", "# - WLED shifts live data")]
    public void The_output_sends_what_the_device_needs(string led, string live, string expected) =>
        Assert.Contains(expected, Import(Config(led, live)));

    [Theory]
    [InlineData(""" "nw": {"ins": [{"ip": [127, 0, 0, 7]}]}, "id": {"mdns": "hall"}""", "protocol: ddp, host: 127.0.0.7")]
    [InlineData(""" "nw": {"ins": [{"ip": [0, 0, 0, 0]}]}, "id": {"mdns": "x"}""", "protocol: none")]
    public void A_fixed_address_comes_first_and_none_is_guessed(string keys, string expected) =>
        Assert.Contains(expected, Import($$"""{ {{keys}}, "hw": {"led": { {{Six}} } } }"""));

    [Theory]
    [InlineData(Panel, "", null, null, "0,0 1,0 0,1 1,1 2,0 3,0")]
    [InlineData(Panel, Unmapped, null, null, "0,1 0,0 1,0 1,1 2,0 3,0")]
    [InlineData(Panel, Unmapped, "2d-gaps.json", "[0, 1, 1, -1]", "0,1 - 1,0 2,0 3,0 4,0")]
    [InlineData(Panel, Unmapped, "ledmap.json", """{"map": [3, 2, 1, 0, 5, 4]}""", "1,1 0,1 1,0 0,0 1,2 0,2")]
    [InlineData(Six, "", "ledmap.json", """{"width": 4, "height": 2, "map": [5, 4, 3, -1, -1, 2, 1, 0]}""",
        "0,0 1,0 2,0 3,0 0,1 1,1 2,1 3,1")]
    [InlineData(Six, "", "ledmap.json", """{"map": [5, 4, 3, 2, 1, 0]}""", "0,0 1,0 2,0 3,0 4,0 5,0")]
    [InlineData(""" "total": 99, "ins": [{"start": 2, "len": 1}, {"len": 2}, {"start": 9, "len": 4, "pin": []}]""", "", null, null,
        "0,0 1,0 2,0")]
    public void A_map_is_applied_once(string led, string live, string? file, string? text, string expected)
    {
        if (file is not null)
            folder.Write(file, text!);
        Import(Config(led, live));
        using Show show = BuiltInCatalogue.Reader.Load(folder["show.yaml"]);
        Assert.Equal(expected, Positions.Format(show.Rig.Everything.Fixtures.SelectMany(fixture => fixture.Positions)));
    }

    [Fact]
    public void Any_damage_gives_a_show_that_loads_or_an_error() => Fuzz.Text([Config(Panel, Unmapped), Config(Six)], text =>
    {
        var show = new ImportedShow(folder["show.yaml"]);
        WledImport.Into(show, LenientJson.Parse(text, "cfg.json"), folder.Root);
        Assert.Null(Record.Exception(() => Yaml.Load(show.Text).Dispose()));
    });

    private string Import(string config)
    {
        var result = Cli.Run("import", folder.Write("wled_cfg_Hall.json", config), "--out", folder["show.yaml"]);
        Assert.Equal((0, ""), (result.Status, result.Error));
        return File.ReadAllText(folder["show.yaml"]);
    }
}
