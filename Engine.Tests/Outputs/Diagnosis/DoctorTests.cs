using Cascade.Core;
using Cascade.Core.Shows;
using Cascade.Outputs.Drivers;

namespace Cascade.Tests.Outputs.Diagnosis;

public sealed class DoctorTests : IDisposable
{
    private const string Config = "/boot/firmware/config.txt", CommandLine = "/boot/firmware/cmdline.txt";
    private const string Buffer = "/sys/module/spidev/parameters/bufsiz";

    private readonly FakeHardware pi = new();

    public void Dispose() => pi.Dispose();

    [Fact]
    public void A_Pi_that_is_set_up_has_no_finding_and_its_chain_is_left_alone()
    {
        Assert.Empty(Examine(Yaml.Strip(1000)));
        Assert.Equal((1, false, 0), (pi.Spi().TimesOpened, pi.Spi().IsOpen, pi.Spi().Writes.Count));
    }

    [Fact]
    public void A_fresh_Pi_is_told_everything_before_its_first_reboot()
    {
        pi.Spi().IsAbsent = true;
        pi.Files.TryRemove(Buffer, out _);
        pi.SetFile(Config, "");
        pi.SetFile(CommandLine, "rootwait");
        Assert.Equal(["disabled", "bufsiz", "core-clock"], Examine(Yaml.Strip(1000)).Select(finding => finding.Kind));
    }

    [Theory]
    [InlineData("rootwait\n", 1000, "add 'spidev.bufsiz=65536', after a space")]
    [InlineData("rootwait,spidev.bufsiz=65536\n", 1000, "because a comma comes before it")]
    [InlineData("rootwait,spidev.bufsiz=65536\n", 10, "because a comma comes before it")]
    [InlineData("rootwaitspidev.bufsiz=65536\n", 1000, "because no space comes before it")]
    [InlineData("rootwait\nspidev.bufsiz=65536\n", 1000, "ignores all but the first line")]
    [InlineData("spidev.bufsiz=8192 rootwait\n", 1000, "change 'spidev.bufsiz=8192' to 'spidev.bufsiz=65536'")]
    [InlineData("rootwait spidev.bufsiz=32768\r\n", 1000, "already has 'spidev.bufsiz=32768', so reboot")]
    [InlineData("rootwait\n", 300, "the chain runs slower than it could")]
    public void A_small_buffer_gets_the_edit_that_this_command_line_needs(string commandLine, int pixels, string advice)
    {
        pi.SetFile(Buffer, "4096\n");
        pi.SetFile(CommandLine, commandLine);
        DoctorFinding finding = Assert.Single(Examine("fps: 100", Yaml.Strip(pixels)));
        Assert.Equal(("out", "bufsiz"), (finding.Output, finding.Kind));
        Assert.Contains(advice, finding.Message);
    }

    [Fact]
    public void A_frame_that_would_be_split_needs_another_bus_or_on_a_Pi_5_a_larger_buffer()
    {
        Assert.Equal("length", Assert.Single(Examine(Yaml.Strip(6000))).Kind);
        pi.BeBoard("Raspberry Pi 5 Model B Rev 1.1", "bcm2712");
        Assert.Contains("'spidev.bufsiz=131072'", Assert.Single(Examine(Yaml.Strip(6000))).Message);
    }

    [Theory]
    [InlineData("4 Model B", "bcm2711", "", "'core_freq=500' and 'core_freq_min=500'")]
    [InlineData("4 Model B", "bcm2711", "core_freq=500", "between 200 and 500 MHz")]
    [InlineData("4 Model B", "bcm2711", "core_freq=250", "between 200 and 250 MHz")]
    [InlineData("4 Model B", "bcm2711", "core_freq_min=500", null)]
    [InlineData("4 Model B", "bcm2711", "core_freq_min=500\nhdmi_enable_4kp60=1", "'core_freq=550' and 'core_freq_min=550'")]
    [InlineData("4 Model B", "bcm2711", "[pi3]\nforce_turbo=1", "'[all]' and 'core_freq=500'")]
    [InlineData("4 Model B", "bcm2711", "force_turbo=1", null)]
    [InlineData("4 Model B", "bcm2711", "force_turbo=1\nforce_turbo=0", "core_freq")]
    [InlineData("4 Model B", "bcm2711", "core_freq_fixed=1", null)]
    [InlineData("3 Model B", "bcm2837", "#core_freq=250", "add the line 'core_freq=250'")]
    [InlineData("3 Model B", "bcm2837", "core_freq=250", null)]
    [InlineData("3 Model B", "bcm2837", "core_freq=250\ncore_freq_min=100", "'core_freq_min=250'")]
    [InlineData("Zero 2 W", "bcm2837", "[pi3]\ncore_freq=250", "'core_freq=250'")]
    [InlineData("2 Model B", "bcm2836", "", null)]
    [InlineData("5 Model B", "bcm2712", "", null)]
    [InlineData("look-alike", "other", "", null)]
    public void The_core_clock_must_be_held_still_before_the_Pi_5(string model, string processor, string config, string? advice)
    {
        pi.BeBoard($"Raspberry Pi {model} Rev 1.0", processor);
        pi.SetFile(Config, config);
        IReadOnlyList<DoctorFinding> findings = Examine(Yaml.Strip(10));
        Assert.Equal(advice is null ? [] : ["core-clock"], findings.Select(finding => finding.Kind));
        Assert.All(findings, finding => Assert.Contains(advice!, finding.Message));
    }

    [Fact]
    public void Before_the_Pi_5_only_SPI0_is_trusted()
    {
        string show = Yaml.Strip(10, ", backup: /dev/spidev1.0");
        Assert.Matches("DMA, so /dev/spidev1.0", Assert.Single(Examine(show), finding => finding.Kind == "dma").Message);
        pi.BeBoard("Raspberry Pi 5 Model B Rev 1.1", "bcm2712");
        Assert.Empty(Examine(show));
    }

    [Fact]
    public void The_kind_of_a_finding_tells_why_a_device_cannot_be_opened()
    {
        using Show show = Yaml.Load(Yaml.Strip(1));
        Exception[] causes =
        [
            new FileNotFoundException(), new UnauthorizedAccessException(), new IOException("", 11), new PlatformNotSupportedException(),
            new IOException(),
        ];
        Assert.Equal(["disabled", "permission", "busy", "platform", "device"],
            causes.Select(cause => DoctorFinding.Unreachable(show.Rig.Outputs[0], new OutputException("", cause)).Kind));
    }

    private IReadOnlyList<DoctorFinding> Examine(params string[] parts)
    {
        using Show show = Yaml.Load(parts);
        return pi.Examine(show);
    }
}
