using Cascade.Core.Reading;
using Cascade.Core.Shows;

namespace Cascade.Host.Reloading;

/// <summary>What <c>run --setup</c> plays until the console has made the show file, which is then taken up as any edit is.</summary>
internal static class SetupPlaceholderShow
{
    // A show needs an output. This one drives no pin and sends no packet.
    private const string NothingYet = "name: Cascade\nfps: 10\noutputs: {unconnected: {protocol: none, pixels: 1}}\n";

    /// <summary>Null if there is a show file already.</summary>
    public static FirstLoad? Load(string path, ShowReader reader)
    {
        if (path.Length == 0 || (Path.Exists(path) && FileStamp.Of(path).Length > 0))
            return null;
        if (Path.GetDirectoryName(Path.GetFullPath(path)) is var folder && !Directory.Exists(folder))
            throw new BadInputException($"the folder {folder} does not exist; make it first");
        return new(reader.Load(path, NothingYet), reader) { IsFirstStart = true };
    }
}
