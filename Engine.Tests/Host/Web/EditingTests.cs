using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using Cascade.Core.Shows;
using Cascade.Host.Web.Editing;
using Cascade.Host.Web.Forms;
using Cascade.Host.Web.Http;

namespace Cascade.Tests.Host.Web;

public sealed class EditingTests : IDisposable
{
    private const string Secret = "SecretWord";

    private static readonly string Red = $"{Yaml.Strip(1)}\n{Yaml.Solid("red")}\n", Blue = Red.Replace("red", "blue");

    private readonly Folder folder = new();
    private readonly Show playing = Yaml.Load(Red);
    private readonly string show;
    private readonly ShowSaver source;

    public EditingTests()
    {
        folder.Write("outside.yaml", $"{Secret}: 1");
        source = new ShowSaver(new ShowFolder(show = folder.Write("own/show.yaml", Red)), () => playing);
    }

    public void Dispose()
    {
        playing.Dispose();
        folder.Dispose();
    }

    [Fact]
    public void A_save_keeps_the_version_before_it_and_the_files_line_ends()
    {
        byte[] before = Encoding.Unicode.GetBytes(Red.Replace("\n", "\r\n"));
        File.WriteAllBytes(show, before);
        Assert.Equal(Red, source.Read().Text);
        source.Save(Blue, source.Save(Blue, source.Read().Revision).Revision);
        Assert.Equal(Blue.Replace("\n", "\r\n"), File.ReadAllText(show));
        Assert.Equal(before, File.ReadAllBytes(show + ".bak"));
    }

    [Fact]
    public void A_saved_text_plays_and_viewers_get_its_layout_and_pictures()
    {
        using var run = new LiveRun(show);
        using var socket = run.Watch();
        string before = run.Get("/api/thumbnail?name=main").Text, revision = (string)run.Get("/api/source").Json["revision"]!;
        Assert.Equal([255, 0, 0], LiveRun.NextFrame(socket).Colours);
        run.Send(HttpMethod.Put, "/api/source", new { text = Blue.Replace("pixels: 1", "pixels: 2"), revision });
        Eventually.True(() => LiveRun.NextFrame(socket) is (not null, { Length: 6 }));
        run.Shows(0, 0, 255, 0, 0, 255);
        Assert.NotEqual(before, run.Get("/api/thumbnail?name=main").Text);
    }

    [Fact]
    public void An_invalid_text_and_a_stale_revision_save_nothing()
    {
        using var run = new LiveRun(show);
        string revision = (string)run.Get("/api/source").Json["revision"]!;
        JsonNode error = run.Send(HttpMethod.Put, "/api/source", new { text = Red + "fsp: 3", revision }).Json["faults"]![0]!;
        Assert.Equal(("show.yaml", 7, 1), ((string?)error["file"], (int)error["line"]!, (int)error["column"]!));
        File.AppendAllText(show, "# elsewhere\n");
        Assert.Equal(HttpStatusCode.Conflict, run.Send(HttpMethod.Put, "/api/source", new { text = Blue, revision }).Status);
        Assert.Equal(Red + "# elsewhere\n", File.ReadAllText(show));
        Assert.Single(Directory.GetFiles(folder["own"]));
    }

    [Fact]
    public void A_save_may_keep_the_broker_but_neither_change_nor_remove_it()
    {
        const string Mqtt = "mqtt: {host: 127.0.0.1:1, username: me, password-file: secret.txt}\n";
        File.WriteAllText(show, Red + Mqtt);
        folder.Write("own/other.yaml", Mqtt.Replace(":1,", ":2,"));
        using var run = new LiveRun(Path.GetRelativePath(".", show), null, "--simulate");
        string revision = (string)run.Get("/api/source").Json["revision"]!;
        foreach (string other in (string[])[Mqtt.Replace(":1,", ":2,"), Mqtt.Replace("secret", "other"), "include: other.yaml", ""])
            Assert.Equal(HttpStatusCode.Forbidden, run.Send(HttpMethod.Put, "/api/source", new { text = Red + other, revision }).Status);
        Assert.Equal(HttpStatusCode.OK, run.Send(HttpMethod.Put, "/api/source", new { text = Blue + Mqtt, revision }).Status);
    }

    [Fact]
    public void A_save_adds_no_broker() =>
        Assert.Equal(403,
            Assert.Throws<HttpProblemException>(() => source.Save(Red + "mqtt: {host: 127.0.0.1}", source.Read().Revision)).Status);

    [Fact]
    public void A_read_only_show_is_not_replaced()
    {
        var file = new FileInfo(show) { IsReadOnly = true };
        Assert.Contains("read-only", Assert.Throws<HttpProblemException>(() => source.Save(Blue, source.Read().Revision)).Message);
        Assert.Equal(Red, File.ReadAllText(show));
        file.IsReadOnly = false;
    }

    [Fact]
    public void No_file_outside_the_folder_is_read_whether_named_or_linked()
    {
        Tools.Need(!OperatingSystem.IsWindows(), "symbolic links");
        File.CreateSymbolicLink(folder["own/link.yaml"], folder["outside.yaml"]);
        Directory.CreateSymbolicLink(folder["own/up"], folder.Root);
        string[] names = ["../outside.yaml", folder["outside.yaml"], "link.yaml", "LINK.yaml", "up/outside.yaml", "../absent.yaml"];
        foreach (string name in names)
        {
            string message = Assert.Single(source.Check($"include: '{name}'\n{Red}").Faults).Message;
            Assert.Contains("outside the show's folder", message);
            Assert.DoesNotContain(Secret, message);
        }
    }

    [Fact]
    public void Neither_the_show_nor_its_backup_is_followed_out_of_the_folder()
    {
        Tools.Need(!OperatingSystem.IsWindows(), "symbolic links");
        File.CreateSymbolicLink(show + ".bak", folder["outside.yaml"]);
        Assert.Equal(403, Assert.Throws<HttpProblemException>(() => source.Save(Blue, source.Read().Revision)).Status);
        File.Move(show + ".bak", show, overwrite: true);
        Assert.Equal(403, Assert.Throws<HttpProblemException>(() => source.Read()).Status);
        Assert.Equal($"{Secret}: 1", File.ReadAllText(folder["outside.yaml"]));
    }

    [Fact]
    public void A_parameter_acts_at_once_outlasts_errors_and_is_copied_as_yaml_that_plays_the_same()
    {
        using var run = new LiveRun(show);
        // More than a reading of a show may have, so they cannot be piling up anywhere.
        for (int i = 0; i <= Cascade.Core.Limits.Errors; i++)
            Assert.Contains($"'shade{i}'", (string?)Adjust(run, "color", $"shade{i}").Json["detail"]);
        Adjust(run, "color", "#0000ff");
        string yaml = (string)Adjust(run, "opacity", "{keys: {0s: 20%}}").Json["yaml"]!;
        run.Shows(0, 0, 51);
        Assert.Equal([0, 0, 51], Yaml.Still(Yaml.Strip(1), "scenes:", yaml));
        Adjust(run, "opacity", null);
        run.Shows(0, 0, 255);
        Assert.Equal(Red, File.ReadAllText(show));
    }

    [Fact]
    public void A_parameter_cannot_name_a_file_outside_and_a_show_that_includes_one_can_still_be_adjusted()
    {
        folder.Write("rig.yaml", Yaml.Strip(1));
        using var run = new LiveRun(folder.Write("own/show.yaml", $"include: ../rig.yaml\n{Yaml.Scene("effect: gradient")}"));
        Assert.Contains("outside the show's folder", (string?)Adjust(run, "palette", "../outside.json").Json["detail"]);
        Adjust(run, "palette", "[lime, lime]");
        run.Shows(0, 255, 0);
    }

    [Fact]
    public void Every_effect_has_controls_whose_defaults_can_be_sent_back()
    {
        var effects = Cascade.Host.BuiltInCatalogue.Catalogue.Effects.Where(type => !type.Describe().Any(key => key.Required)).ToArray();
        using var run = new LiveRun(folder.WriteShow("fps: 500", Yaml.Strip(1), Yaml.Scene([.. effects
            .Select(type => $"effect: {type.Name}")])));
        foreach (var (index, type) in effects.Index())
        {
            if (type.Describe().FirstOrDefault(key => key.Default is not null) is { } key)
                Assert.Equal((type.Name, HttpStatusCode.OK), (type.Name, Adjust(run, key.Name, key.Default, index + 1).Status));
        }
    }

    [Fact]
    public void Controls_come_from_the_declarations()
    {
        using var run = new LiveRun(show);
        var controls = run.Get("/api/layers?scene=main").Json["layers"]![0]!["controls"]!.AsArray()
            .ToDictionary(c => (string)c!["parameter"]!["name"]!);
        Assert.Equal(("red", "#ff0000"), ((string?)controls["color"]!["value"], (string?)controls["color"]!["color"]));
        JsonNode opacity = controls["opacity"]!;
        Assert.Equal((null, 1, true), ((string?)opacity["value"], (int)opacity["number"]!, (bool)opacity["common"]!));
        Assert.Equal(HttpStatusCode.UnprocessableEntity, Adjust(run, "effect", "rainbow").Status);
        Assert.Equal(HttpStatusCode.UnprocessableEntity, Adjust(run, "opacity", "{keys: [").Status);
        Assert.Equal(HttpStatusCode.UnprocessableEntity, Adjust(run, "color", "red", layer: 2).Status);
    }

    [Fact]
    public void Every_name_says_which_top_level_keys_it_is_from()
    {
        var table = new FormSchemaTable(Cascade.Host.BuiltInCatalogue.Reader.Describe());
        string[] kinds = [.. table.Schemas.Select(schema => schema.Scalar).Where(scalar => scalar?.Type == "name")
            .SelectMany(scalar => (scalar!.NameOf ?? "nothing").Split([", ", " or "], StringSplitOptions.None))];
        Assert.Contains("scene", kinds);
        Assert.Empty(kinds.Select(kind => kind + "s").Except(table.Keys.Select(key => key.Name)));
    }

    private static Answer Adjust(LiveRun run, string parameter, string? value, int layer = 1) =>
        run.Post("/api/layers", new { scene = "main", layer, parameter, value });
}
