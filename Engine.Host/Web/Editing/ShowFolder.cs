using Cascade.Core.Reading;
using Cascade.Host.Web.Http;

namespace Cascade.Host.Web.Editing;

/// <summary>The folder of the show file, which the console never leaves. Its clients see paths relative to it.</summary>
internal sealed class ShowFolder(string show)
{
    // So that an upload never leaves too little room to save the show or its state.
    private const int SpareBytes = 16 << 20;

    public string ShowFile { get; } = Path.GetFullPath(show);

    public string Root => Path.GetDirectoryName(ShowFile)!;

    public FolderConfinement Confinement => new(Root);

    public string Relative(string path) => Path.GetRelativePath(Root, Path.GetFullPath(path, Root)).Replace('\\', '/');

    public string Inside(string path) => Confinement.Allows(path)
        ? path
        : throw new HttpProblemException(403,
            $"{Path.GetFileName(path)} is a link that leads out of the show's folder, which the console does not leave");

    public void RefuseIfNoRoom(long? bytes, string name)
    {
        if (bytes + SpareBytes > new DriveInfo(Root).AvailableFreeSpace)
            throw new HttpProblemException(507, $"the disk has no room for {name}, so nothing was changed; delete some files first");
    }

    /// <summary>An empty file for a request's body, which is gone once it is closed.</summary>
    public FileStream NewUploadFile() => new(
        AtomicFile.TemporaryPathIn(Root), FileMode.CreateNew, FileAccess.ReadWrite, FileShare.None, 1 << 16, FileOptions.DeleteOnClose);

    public string WithoutRoot(string message) => message.Replace(Root + Path.DirectorySeparatorChar, "");

    public SourceError Describe(Diagnostic error) =>
        new(Relative(error.Place.File), error.Place.Line, error.Place.Column, WithoutRoot(error.Message));
}
