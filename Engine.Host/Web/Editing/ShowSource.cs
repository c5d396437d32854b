using System.ComponentModel;
using System.Security.Cryptography;
using System.Text;
using Cascade.Core;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Host.HomeAssistant;

namespace Cascade.Host.Web.Editing;

internal sealed record ShowText(string File, string Text, [property: Description("Give it back when saving.")] string Revision);

internal sealed record SaveRequest(string Text, [property: Description("Of the text that was edited.")] string Revision);

internal sealed record CheckRequest(string Text);

internal sealed record SourceFault(
    [property: Description("Relative to the show's folder.")] string File, int Line, int Column, string Message);

internal sealed record CheckResult(IReadOnlyList<SourceFault> Faults, IReadOnlyList<SourceFault> Warnings);

/// <summary>
/// The show file as the console edits it. Nothing outside its folder is read or written, and <c>mqtt</c> has to stay as
/// <paramref name="mqttInUse"/> gives it: another host would be sent the broker's password.
/// </summary>
internal sealed class ShowSource(string show, Func<MqttSettings?> mqttInUse)
{
    private static readonly ShowReader Reader = new(BuiltInCatalogue.Catalogue) { Confined = true };

    private readonly string path = Path.GetFullPath(show);

    // One text at a time: a show may take much memory, and two saves must not both pass the check of the revision.
    private readonly Lock gate = new();

    private string Folder => Path.GetDirectoryName(path)!;

    public ShowText Read()
    {
        byte[] bytes = ReadBytes();
        return new(Path.GetFileName(path), InputFile.Decode(bytes, path), RevisionOf(bytes));
    }

    public CheckResult Check(string text)
    {
        lock (gate)
        {
            try
            {
                using Show loaded = Reader.Load(path, InputFile.Decode(Encoding.UTF8.GetBytes(text), Path.GetFileName(path)));
                if (loaded.Extensions.Find<MqttSettings>() != mqttInUse())
                    throw new HttpProblemException(403, "the console does not change 'mqtt', which decides who gets the password; edit it on disk");
                return new([], [.. loaded.Diagnostics.Warnings.Select(Describe)]);
            }
            catch (ShowException faulty)
            {
                return new([.. faulty.Faults.Select(Describe)], []);
            }
        }
    }

    public ShowText Save(string text, string revision)
    {
        lock (gate)
        {
            if (Check(text).Faults is [_, ..] faults)
                throw new HttpProblemException(422, "the text has faults, so nothing was saved") { Faults = faults };
            byte[] before = ReadUnchanged(revision);
            if (before.Contains((byte)'\r'))
                text = text.Replace("\r\n", "\n").Replace("\n", "\r\n");
            byte[] after = Encoding.UTF8.GetBytes(text);
            // Saving twice must not push the version before out of the backup.
            if (!after.AsSpan().SequenceEqual(before))
                Replace(before, after, revision);
            return new(Path.GetFileName(path), InputFile.Decode(after, path), RevisionOf(after));
        }
    }

    private static string RevisionOf(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    private void Replace(byte[] before, byte[] after, string revision)
    {
        // A rename would replace it all the same.
        if (new FileInfo(path).IsReadOnly)
            throw new HttpProblemException(403, $"{Path.GetFileName(path)} is read-only, so nothing was saved; change its permissions");
        AtomicFile.Write(Inside(path + ".bak"), file =>
        {
            if (!OperatingSystem.IsWindows())
                File.SetUnixFileMode(file.SafeFileHandle, File.GetUnixFileMode(path));
            file.Write(before);
        });
        AtomicFile.Write(path, file =>
        {
            file.Write(after);
            file.Flush(flushToDisk: true);
            // An SD card may have taken seconds over that, so look once more just before the rename.
            ReadUnchanged(revision);
        });
    }

    private byte[] ReadUnchanged(string revision) => ReadBytes() is var bytes && RevisionOf(bytes) == revision
        ? bytes
        : throw new HttpProblemException(409, "the file has been changed elsewhere, so nothing was saved; copy your edits, and load it again");

    private byte[] ReadBytes() => InputFile.ReadBytes(Inside(path), Limits.RequestBytes);

    private string Inside(string file) => new FolderConfinement(Folder).Allows(file)
        ? file
        : throw new HttpProblemException(403,
            $"{Path.GetFileName(file)} is a link that leads out of the show's folder, which the console does not leave");

    private SourceFault Describe(Diagnostic fault) => new(
        Path.GetRelativePath(Folder, Path.GetFullPath(fault.Place.File, Folder)),
        fault.Place.Line,
        fault.Place.Column,
        fault.Message.Replace(Folder + Path.DirectorySeparatorChar, ""));
}
