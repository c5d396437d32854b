namespace Cascade.Tests.Harness;

internal static class Repository
{
    private static readonly string Root = FindRoot(AppContext.BaseDirectory);

    public static string PathOf(string relative) => Path.Join(Root, relative);

    private static string FindRoot(string folder) =>
        File.Exists(Path.Join(folder, "Cascade.slnx")) ? folder : FindRoot(Path.GetDirectoryName(folder)!);
}
