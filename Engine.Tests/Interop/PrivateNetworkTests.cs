using System.Net;
using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;
using Cascade.Core.Inputs;
using Cascade.Core.Outputs;
using Cascade.Core.Shows;
using Cascade.Core.Threading;
using Cascade.Outputs.Drivers;

namespace Cascade.Tests.Interop;

/// <summary>Multicast, broadcast and absent hosts, each inside a network namespace of its own that leads nowhere.</summary>
public sealed class PrivateNetworkTests : IDisposable
{
    private const string Setup =
        "ip link set lo up && ip link add name lan type veth peer name far && ip address add 10.9.0.1/24 brd + dev lan"
        + " && ip link set lan up && ip link set far up && ip route add default dev lan";

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("0.0.0.0", "")]
    [InlineData("10.9.0.1", ", interface: lan")]
    public void The_npm_package_sacn_sends_to_us_and_receives_from_us_by_multicast(string listen, string through)
    {
        Tools.Need(Directory.Exists(Repository.PathOf("Engine.Tests/Interop/node_modules/sacn")), "npm install in Engine.Tests/Interop");
        string show = folder.WriteShow(
            "fps: 10", $"outputs: {{out: {{protocol: sacn, host: 'multicast:5569', universe: 101, pixels: 5100{through}}}}}",
            $"inputs: {{desk: {{protocol: sacn, listen: {listen}}}}}", Yaml.Scene("effect: live, input: desk"));
        Cli result = Inside("exec \"$@\"", Tools.Find("node"), Repository.PathOf("Engine.Tests/Interop/desk.mjs"), "dotnet", Cli.Program,
            "run", show, "--for", "1m");
        Assert.Equal("101: 1 200 254 of 510\n130: 30 200 225 of 510\n", result.Out);
    }

    [Fact]
    public void Two_runs_share_a_port_for_broadcast_and_hosts_that_are_absent_or_unknown_hold_nothing_back()
    {
        folder.Write("witness.yaml", string.Join('\n', "fps: 10", "outputs: {out: {protocol: ddp, host: 127.0.0.1, pixels: 1}}",
            "inputs: {desk: {protocol: artnet}}", Yaml.Scene("effect: live, input: desk")));
        string show = folder.WriteShow("fps: 10", "outputs:",
            "  absent: {protocol: ddp, host: 10.9.0.77, pixels: 1}",
            "  unknown: {protocol: opc, host: nobody.invalid, pixels: 1}",
            "  everyone: {protocol: artnet, host: 10.9.0.255, source-port: 6454, pixels: 1}",
            "inputs: {desk: {protocol: artnet}}", Yaml.Scene("effect: solid, color: '#010203'", "effect: live, input: desk, opacity: 0"));
        const string Witness = """
            const socket = require("dgram").createSocket("udp4");
            socket.on("message", (packet) => packet[10] && console.log([...packet.subarray(10)].join()));
            socket.bind(4048, "127.0.0.1");
            """;
        Cli result = Inside("""
            cd "$1"; echo 100 >/proc/sys/net/ipv4/neigh/lan/retrans_time_ms; export RES_OPTIONS="timeout:1 attempts:1"; touch log seen
            node -e "$2" >seen & witness=$!
            dotnet "$3" run witness.yaml --for 1m 2>/dev/null & second=$!
            dotnet "$3" run "$4" --for 1m 2>log & cascade=$!
            while kill -0 $cascade && ! { grep -q absent: log && grep -q unknown: log && test -s seen; }; do sleep 0.1; done
            kill $cascade $second $witness; wait; sort -u seen; grep -e absent: -e unknown: log | sort | cut -d';' -f1
            """, folder.Root, Witness, Cli.Program, show);
        Assert.Equal("1,2,3\nabsent: 10.9.0.77 does not answer\nunknown: the name nobody.invalid is not known\n", result.Out);
    }

    [Fact]
    public void Doctor_names_the_outputs_that_no_network_leads_to()
    {
        string show = folder.WriteShow("outputs:",
            "  near: {protocol: ddp, host: 10.9.0.77, pixels: 1}",
            "  far: {protocol: ddp, host: 10.8.0.1, pixels: 1}",
            "  unknown: {protocol: artnet, host: nobody.invalid, pixels: 1}",
            "  steered: {protocol: sacn, host: multicast, interface: lan, pixels: 1}",
            "  unrouted: {protocol: sacn, host: multicast, pixels: 1}",
            "  misnamed: {protocol: sacn, host: multicast, interface: wan, pixels: 1}", Yaml.Solid("red"));
        Cli result = Inside("ip route del default; exec \"$@\"", "dotnet", Cli.Program, "doctor", show, "--json");
        Assert.Equal(1, result.Status);
        Assert.Equal(
            ["far", "unknown", "unrouted", "misnamed"],
            JsonNode.Parse(result.Out)!["findings"]!.AsArray().Select(finding => (string?)finding!["output"]));
    }

    [Fact]
    public void A_multicast_frame_allocates_nothing()
    {
        if (PassedInside())
            return;
        using Show show = Yaml.Load("outputs: {out: {protocol: sacn, host: multicast, pixels: 1000}}");
        using var devices = new HardwareDriverFactory(new FakeHardware());
        using IOutputDriver driver = devices.Open(show.Rig.Outputs[0]);
        Assert.Equal(0, Allocation.OfRepeating(() =>
        {
            driver.SendDark();
            driver.Latch();
            driver.Refresh();
        }));
        Assert.Null(driver.Problem);
    }

    [Fact]
    public void An_input_renews_its_groups_each_minute()
    {
        if (PassedInside())
            return;
        IPAddress first = IPAddress.Parse("239.1.1.1"), second = IPAddress.Parse("239.2.2.2");
        var clock = new TestClock();
        var member = new GroupMember([first]);
        using var listener = new UdpListener(new(IPAddress.Any, 5568), member, new TestLog().Context(clock));

        IPAddress[] JoinedAfter(int seconds)
        {
            clock.Advance(TimeSpan.FromSeconds(seconds));
            Eventually.True(() => member.LastAnnounced == clock.Now);
            string joined = File.ReadAllText("/proc/net/igmp");
            return [.. new[] { first, second }.Where(group => joined.Contains($"{BitConverter.ToUInt32(group.GetAddressBytes()):X8}"))];
        }

        Assert.Equal([first], JoinedAfter(0));
        // A change inside the array goes unnoticed until the groups are renewed, and so shows when that is.
        member.Groups[0] = second;
        Assert.Equal([first], JoinedAfter(59));
        Assert.Equal([second], JoinedAfter(1));
        member.Groups[0] = first;
        Assert.Equal([second], JoinedAfter(59));
        Assert.Equal([first], JoinedAfter(1));
    }

    /// <summary>Runs the calling test again inside a namespace; false in that second run.</summary>
    private static bool PassedInside([CallerMemberName] string test = "")
    {
        if (Environment.GetEnvironmentVariable("CASCADE_PRIVATE_NETWORK") is not null)
            return false;
        Type tests = typeof(PrivateNetworkTests);
        Cli result = Inside(
            "CASCADE_PRIVATE_NETWORK=1 exec \"$@\"", "dotnet", tests.Assembly.Location, "-noColor", "-method", $"{tests.FullName}.{test}");
        Assert.Contains("Total: 1, Errors: 0, Failed: 0, Skipped: 0", result.Out);
        return true;
    }

    private static Cli Inside(string script, params string[] arguments)
    {
        Tools.Find("node");
        string[] shell = ["--map-root-user", "--net", "sh", "-c"];
        string setup = $"PATH=$PATH:/usr/sbin:/sbin; {Setup} || exit 1";
        Tools.Need(Tools.Run("unshare", [.. shell, setup]).Status == 0, "iproute2, and leave to make a network namespace");
        return Tools.Run("unshare", [.. shell, $"{setup}\n{script}", "sh", .. arguments]);
    }

    private sealed class GroupMember(IPAddress[] groups) : IDatagramHandler
    {
        public IPAddress[] Groups => groups;

        public TimeSpan LastAnnounced { get; private set; }

        public void Receive(in Datagram datagram, InputSocket socket)
        {
        }

        public void Announce(InputSocket socket, TimeSpan now) => LastAnnounced = now;
    }
}
