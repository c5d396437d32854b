namespace Cascade.Tests.Interop;

public class OpcTests
{
    [Fact]
    public void The_npm_package_opc_reads_our_frames_and_the_dark_one_at_the_end()
    {
        Tools.Need(Directory.Exists(Repository.PathOf("Engine.Tests/Interop/node_modules/opc")), "npm install in Engine.Tests/Interop");
        Tools.Need(!OperatingSystem.IsWindows(), "signals");
        using var folder = new Folder();
        string show = folder.WriteShow(
            "outputs: {out: {protocol: opc, host: '127.0.0.1:PORT', opc-channel: 7, pixels: 1000}}", Yaml.Solid("#010203"));
        Cli result = Tools.Run("node", Repository.PathOf("Engine.Tests/Interop/opc-server.mjs"), "dotnet", Cli.Program, show);
        Assert.Equal("7 0 3000 1,2,3\n7 0 3000 0\n", result.Out);
    }
}
