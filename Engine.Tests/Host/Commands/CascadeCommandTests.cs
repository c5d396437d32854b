using Cascade.Host;
using Cascade.Host.Commands;

namespace Cascade.Tests.Host.Commands;

public sealed class CascadeCommandTests : IDisposable
{
    private readonly Folder folder = new();
    private readonly StringWriter error = new();

    public void Dispose()
    {
        folder.Dispose();
        error.Dispose();
    }

    [Theory]
    [InlineData("check")]
    [InlineData("init")]
    public void An_empty_name_is_bad_usage(string command) => Assert.Equal(2, Cli.Run(command, "").Status);

    [Fact]
    public void A_show_that_an_option_swallowed_is_explained() =>
        Assert.Contains("write it straight after the command", Cli.Run("run", "--web", "show.yaml").Error);

    [Fact]
    public void What_nobody_expected_is_one_line_and_a_status_of_its_own()
    {
        var environment = new HostEnvironment(TextWriter.Null, error, () => throw new InvalidOperationException("odd"), _ => null);
        Assert.Equal(70, CascadeCommand.Run(["doctor", folder.WriteShow(Yaml.Strip(1))], environment));
        Assert.Matches("^cascade: this is a bug .*: odd$", error.ToString().TrimEnd());
    }

    [Fact]
    public void Verbose_adds_the_stack_trace()
    {
        var environment = new HostEnvironment(TextWriter.Null, error, () => throw new InvalidOperationException("odd"), _ => null);
        CascadeCommand.Run(["doctor", folder.WriteShow(Yaml.Strip(1)), "--verbose"], environment);
        Assert.Contains($"at {typeof(DoctorCommand).FullName}.Execute", error.ToString());
    }

    [Fact]
    public void A_full_standard_error_does_not_change_the_exit_status()
    {
        Tools.Need(OperatingSystem.IsLinux(), "Linux");
        int status = Tools.Run("sh", "-c", "dotnet \"$0\" check \"$1\" 2>/dev/full", Cli.Program, folder.WriteShow("fps: fast")).Status;
        Assert.Equal(2, status);
    }

    [Fact]
    public void A_render_that_is_stopped_says_that_it_wrote_nothing()
    {
        var environment = new HostEnvironment(TextWriter.Null, error, () => new FakeHardware(), _ => null) { Stop = new(canceled: true) };
        Assert.Equal(0, CascadeCommand.Run(["render", folder.WriteShow(Yaml.Strip(1)), "--out", folder["a.raw"]], environment));
        Assert.Contains("a.raw was not written", error.ToString());
        Assert.Single(Directory.GetFiles(folder.Root));
    }
}
