using System.Buffers.Text;
using System.Net;
using System.Net.WebSockets;
using System.Text;
using Cascade.Core.Reading;
using Cascade.Host.Web.Http;

namespace Cascade.Tests.Host.Web;

public sealed class AccessRulesTests : IDisposable
{
    private const string Token = "a token/for+tests=";

    private readonly Folder folder = new();

    private string Show => folder.WriteShow(Yaml.Strip(1), LiveRun.RedAndBlue);

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("", "127.0.0.1:8080")]
    [InlineData("9000", "127.0.0.1:9000")]
    [InlineData(":9000", "127.0.0.1:9000")]
    [InlineData("LocalHost:81", "127.0.0.1:81")]
    [InlineData("127.0.0.1", "127.0.0.1:8080")]
    [InlineData("::1", "[::1]:8080")]
    [InlineData("[::1]:81", "[::1]:81")]
    public void An_address_may_leave_out_its_host_or_its_port(string written, string meant) =>
        Assert.Equal(meant, Rules(written, null).EndPoint.ToString());

    [Theory]
    [InlineData("0.0.0.0:8080", null, "needs a token")]
    [InlineData("[::]:8080", " ", "needs a token")]
    [InlineData("70000", Token, "not an address")]
    [InlineData("lobby:80", Token, "not an address")]
    [InlineData("", "schlüssel", "ASCII")]
    public void A_wide_address_without_a_token_or_a_malformed_one_is_refused(string address, string? token, string why) =>
        Assert.Contains(why, Assert.Throws<BadInputException>(() => Rules(address, token)).Message);

    [Fact]
    public void Any_address_gives_an_end_point_or_an_error() =>
        Fuzz.Text(["127.0.0.1:8080", "[::1]:80", ":9"], text => Rules(text, Token));

    [Fact]
    public void A_port_in_use_is_a_usage_error()
    {
        using var run = new LiveRun(Show);
        Cli second = Cli.Run(new FakeHardware(), "run", folder["show.yaml"], "--web", run.Address.Authority);
        Assert.Equal((2, ""), (second.Status, second.Out));
        Assert.Contains("another program is using that port", second.Error);
    }

    [Fact]
    public void Foreign_origins_and_hosts_are_refused_on_the_socket_too()
    {
        using var run = new LiveRun(Show);
        (string Name, string Value)[] foreign =
        [
            ("Origin", "http://elsewhere.example"), ("Origin", "null"), ("Origin", "http://127.0.0.1:1"),
            ("Host", "a.example"), ("Host", "127.0.0.1.example"),
        ];
        foreach (var header in foreign)
        {
            Assert.Equal(HttpStatusCode.Forbidden, run.Post("/api/play", new { name = "blue" }, header).Status);
            Assert.Contains("403", Assert.Throws<WebSocketException>(() =>
                run.Watch(o => o.SetRequestHeader(header.Name, header.Value))).Message);
        }
        Assert.Equal("red", (string?)run.Get("/api/status", ("Origin", $"http://{run.Address.Authority}")).Json["playing"]);
    }

    [Fact]
    public void With_a_token_only_the_page_loads_without_it()
    {
        using var run = new LiveRun(Show, new() { [AccessRules.TokenVariable] = Token });
        Assert.Contains("<html", run.Get("/").Text);
        foreach (string path in (string[])["/api/status", "/API/source", "/api/openapi.json", "/healthz", "/metrics"])
        {
            Assert.Equal(HttpStatusCode.Unauthorized, run.Get(path).Status);
            Assert.Equal(HttpStatusCode.Unauthorized, run.Get(path, ("Authorization", $"Bearer {Token}x")).Status);
            Assert.Equal(HttpStatusCode.OK, run.Get(path, ("Authorization", $"bearer {Token}"), ("Host", "lobby.example")).Status);
        }
        Assert.Contains("401", Assert.Throws<WebSocketException>(() => Watch("wrong")).Message);
        using ClientWebSocket socket = Watch(Token);
        Assert.Equal([255, 0, 0], LiveRun.NextFrame(socket).Colours);
        Assert.DoesNotContain(Token, run.Log);

        ClientWebSocket Watch(string token) => run.Watch(options =>
        {
            options.AddSubProtocol("cascade");
            options.AddSubProtocol($"bearer.{Base64Url.EncodeToString(Encoding.UTF8.GetBytes(token))}");
        });
    }

    [Fact]
    public void The_control_token_watches_and_steers_and_gets_403_on_every_other_route()
    {
        using var run = new LiveRun(Show, new() { [AccessRules.TokenVariable] = Token, [AccessRules.ControlTokenVariable] = "desk" });
        var desk = ("Authorization", "Bearer desk");
        Assert.Equal("blue", (string?)run.Post("/api/play", new { name = "blue" }, desk).Json["playing"]);
        Assert.Equal("control", (string?)run.Get("/api/show", desk).Json["access"]);
        Assert.Equal("full", (string?)run.Get("/api/show", ("Authorization", $"Bearer {Token}")).Json["access"]);

        var routes = from path in run.Get("/api/openapi.json", desk).Json["paths"]!.AsObject()
                     from method in path.Value!.AsObject()
                     select (Method: new HttpMethod(method.Key), Path: path.Key, Tag: (string?)method.Value!["tags"]![0]);
        Assert.Contains(routes, route => route.Path == "/api/source");
        Assert.All(routes, route => Assert.Equal(
            route.Tag is not ("Watching" or "Steering" or "Monitoring"),
            run.Send(route.Method, route.Path.Replace("{", "").Replace("}", ""), null, desk).Status == HttpStatusCode.Forbidden));
    }

    [Theory]
    [InlineData(null)]
    [InlineData("desk")]
    public void A_control_token_needs_another_full_token(string? token) =>
        Assert.Contains("limits nobody", Assert.Throws<BadInputException>(() => Rules("", token, "desk")).Message);

    private static AccessRules Rules(string address, string? token, string? controlToken = null) =>
        AccessRules.Of(address, name => name == AccessRules.TokenVariable ? token : controlToken);
}
