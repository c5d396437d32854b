using Cascade.Core.Effects;
using Cascade.Core.Shows;
using Cascade.Host;
using Cascade.Host.Polling;
using Cascade.Host.Reloading;
using Cascade.Host.Sensors;

namespace Cascade.Tests.Host.Unattended;

public sealed class FailureTests
{
    [Fact]
    public void A_layer_that_throws_is_left_out_and_reported_once()
    {
        var broken = new EffectType("broken", EffectCategory.Wash, "Throws.", _ => new Broken());
        var reader = new ShowReader(BuiltInCatalogue.Catalogue with { Effects = [.. BuiltInCatalogue.Catalogue.Effects, broken] });
        string scene = Yaml.Scene("effect: solid, color: red", "effect: broken");
        using var site = new Installation(reader, "fps: 500", Yaml.Strip(1), scene).Start();
        Eventually.True(() => site.Player.FramesDrawn > 50);
        Assert.Equal(0xFF0000, site.Colour);
        Assert.Matches("^the layer at .*show.yaml:8:.*: out of order$", Assert.Single(site.Lines));

        site.Player.Replace(Yaml.Load(Yaml.Strip(1), Yaml.Solid("red")));
        Assert.Empty(site.Player.Notices.Current);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Random_failures_and_edits_never_disturb_a_healthy_output_and_leave_nothing_open(int seed)
    {
        var random = new Random(seed);
        var site = new Installation(Show(random, "white"));
        FakeWire steady = site.Pi.Spi();
        FakeWire[] loose = [site.Pi.Spi(1), site.Pi.I2c(1, 0x23), site.Pi.I2c(1, 0x50)];
        using (site)
        {
            site.Start();
            // A chain is sent dark before its first frame.
            Eventually.True(() => steady.Writes is [var first, .., var last] && !first.SequenceEqual(last));
            byte[] white = steady.Writes[^1];
            int sentBefore = steady.Writes.Count;

            using var edits = new ShowReloader(site.Player, BuiltInCatalogue.Reader);
            using var sensors = new Poller(new LightSensorMonitor(site.Player, site.Pi), site.Player.Context);
            for (int round = 0; round < 150; round++)
            {
                FakeWire wire = loose[random.Next(loose.Length)];
                wire.Fails = random.Next(2) == 0;
                wire.IsAbsent = random.Next(3) == 0;
                Edit(site, random);
                site.Run(edits, random.NextDouble());
                Thread.Sleep(random.Next(6));
            }
            Assert.InRange(site.Lines.Count(line => line.Contains("applied")), 10, int.MaxValue);
            Assert.All(steady.Writes.Skip(sentBefore), sent => Assert.Equal(white, sent));

            Array.ForEach(loose, wire => wire.Fails = wire.IsAbsent = false);
            site.Folder.WriteShow(Show(null, "blue"));
            // A load takes real time, and is only applied by a later poll.
            Eventually.True(() =>
            {
                site.Run(edits, 1);
                return site.Colour == 0x0000FF;
            });
            Eventually.True(() => site.Player.Notices.Current.Count == 0);
            Eventually.True(() => loose.All(wire => wire.IsOpen));
            Eventually.True(() => site.Player.Buses.SelectMany(bus => bus.Runners).Count(runner => runner.Problem is null) == 3);
            Assert.Equal(1, steady.TimesOpened);
            Assert.False(site.Player.Finished.IsCompleted);
        }
        Eventually.True(() => !loose.Append(steady).Any(wire => wire.IsOpen));
    }

    private static void Edit(Installation site, Random random)
    {
        string show = Show(random, "white"), path = site.Player.Show.File;
        switch (random.Next(5))
        {
            case 0: File.Delete(path); break;
            case 1: site.Folder.WriteShow(show[..random.Next(show.Length)], "]{"); break;
            case 2: File.Move(site.Folder.Write("draft", show), path, overwrite: true); break;
            default: site.Folder.WriteShow(show); break;
        }
    }

    // Only the first output is the same in every edit. Without chance, everything is there.
    private static string Show(Random? random, string colour) => string.Join('\n',
        $"fps: {random?.Next(100, 400) ?? 60}",
        Yaml.Strip(2),
        random?.Next(4) == 0 ? "" : $"  cove: {{chip: tm1926d, device: /dev/spidev1.0, pixels: {random?.Next(1, 9) ?? 4}}}",
        random?.Next(4) == 0 ? "" : "  sign: {chip: tm2675, device: /dev/i2c-1}",
        random?.Next(4) == 0 ? "" : "sensors: {sky: {chip: bh1750, device: /dev/i2c-1, brightness: {0: 100%, 9: 100%}}}",
        Yaml.Solid(colour));

    private sealed class Broken : Effect
    {
        public override void Paint(PixelBlock block) => throw new InvalidOperationException("out of order");
    }
}
