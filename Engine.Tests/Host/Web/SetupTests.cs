namespace Cascade.Tests.Host.Web;

public sealed class SetupTests : IDisposable
{
    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("new.yaml", "--simulate", "add --web")]
    [InlineData("absent/new.yaml", "--web", "does not exist")]
    public void Setup_needs_the_console_and_a_folder(string show, string option, string message)
    {
        Cli run = Cli.Run("run", folder[show], "--setup", option);
        Assert.Equal(2, run.Status);
        Assert.Contains(message, run.Error);
    }

    [Fact]
    public void Nothing_is_written_or_kept_as_the_last_good_show_until_the_first_save()
    {
        using var run = new LiveRun(folder["new.yaml"], new() { ["STATE_DIRECTORY"] = folder["state"] }, "--setup", "--keep-going");
        Assert.Equal("{}", run.Get("/api/document").Json["show"]!.ToJsonString());
        Assert.Empty(Directory.GetFiles(folder.Root, "*", SearchOption.AllDirectories));

        string revision = (string)run.Get("/api/source").Json["revision"]!;
        run.Send(HttpMethod.Put, "/api/source", new { text = $"{Yaml.Strip(1)}\n{Yaml.Solid("blue")}", revision });
        run.Shows(0, 0, 255);
    }
}
