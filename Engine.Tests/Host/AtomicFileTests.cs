using System.Runtime.Versioning;
using Cascade.Host;

namespace Cascade.Tests.Host;

[UnsupportedOSPlatform("windows")]
public sealed class AtomicFileTests : IDisposable
{
    private const string Nobody = "65534";

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("644", false)]
    [InlineData("444", true)]
    public void Only_a_file_that_its_owner_may_not_write_is_write_protected(string mode, bool isProtected)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no modes.");
        string file = folder.Write("show.yaml", "");
        File.SetUnixFileMode(file, Mode(mode));
        Assert.Equal(isProtected, AtomicFile.IsWriteProtected(file));
    }

    [Fact]
    public void Another_users_file_in_a_shared_folder_is_replaced_and_stays_editable_by_the_group()
    {
        // Only root can be two users. It keeps the right to read, in order to reach the built program.
        if (!OperatingSystem.IsLinux() || !Environment.IsPrivilegedProcess)
            Assert.Skip("It takes root on Linux.");
        string show = folder.WriteShow(Yaml.Strip(1), Yaml.Solid("red")), copied = folder.Write("frames.raw", "");
        File.SetUnixFileMode(copied, Mode("644"));
        File.SetUnixFileMode(folder.Root, Mode("2775"));

        Tools.Run("setpriv", "--reuid", Nobody, "--inh-caps", "+dac_read_search", "--ambient-caps", "+dac_read_search",
            "dotnet", Cli.Program, "render", show, "--out", copied, "--for", "10ms");

        Assert.Equal([255, 0, 0], File.ReadAllBytes(copied));
        Assert.Equal(Mode("664"), File.GetUnixFileMode(copied));
    }

    private static UnixFileMode Mode(string octal) => (UnixFileMode)Convert.ToInt32(octal, 8);
}
