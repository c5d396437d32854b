namespace Cascade.Tests.Host.Commands;

public class InitCommandTests
{
    [Fact]
    public void The_starter_show_names_the_schema_beside_it_and_plays_without_a_warning()
    {
        using var folder = new Folder();
        Assert.Equal(0, Cli.Run("init", folder.Root).Status);
        string schema = File.ReadLines(folder["show.yaml"]).First().Split("$schema=")[1];
        Assert.Equal(Cli.Run("schema").Out, File.ReadAllText(folder[schema]));
        Assert.Equal("", Cli.Run("check", folder["show.yaml"]).Error);
        Assert.Equal(0, Cli.Run("run", folder["show.yaml"], "--simulate", "--for", "50ms").Status);
    }

    [Fact]
    public void It_overwrites_nothing()
    {
        using var folder = new Folder();
        string[] mine = [folder.Write("show.yaml", "mine"), folder.Write("cascade.schema.json", "mine")];
        Assert.Equal((2, 0), (Cli.Run("init", mine[0]).Status, Cli.Run("init", folder["other.yaml"]).Status));
        Assert.All(mine, path => Assert.Equal("mine", File.ReadAllText(path)));
    }
}
