namespace Cascade.Tests.Host.Running;

public class PlainRunTests
{
    [Fact]
    public void A_run_without_a_console_or_a_broker_loads_neither_library()
    {
        Tools.Need(OperatingSystem.IsLinux(), "Linux");
        using var folder = new Folder();
        using var run = new SeparateRun(folder);
        run.WaitForFrames(3);
        string[] loaded = [.. File.ReadLines($"/proc/{run.Id}/maps").Select(line => Path.GetFileName(line))];
        Assert.Contains("YamlDotNet.dll", loaded);
        Assert.DoesNotContain(loaded, name => name.Contains("AspNetCore") || name.Contains("MQTTnet"));
    }
}
