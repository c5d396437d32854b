using System.Security.Cryptography;
using Cascade.Core;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Host.Backups;
using Cascade.Host.HomeAssistant;
using Cascade.Host.Running;
using Cascade.Host.SavedState;
using Cascade.Host.Web.Editing;
using Cascade.Host.Web.Http;

namespace Cascade.Host.Web.Files;

internal sealed record RestoreResult(IReadOnlyList<string> Notes);

/// <summary>Puts a backup in place of the playing show, by the rules of any other edit from the console. Any thread may call it.</summary>
internal sealed class ShowRestorer(RunContext run, ShowFolder folder, ShowSaver source)
{
    private const string UseCommand = "so nothing was restored; use 'cascade restore' on that computer";

    private readonly Lock gate = new();

    public RestoreResult Restore(Action<Stream> receive)
    {
        try
        {
            using FileStream archive = folder.NewUploadFile();
            receive(archive);
            using var backup = new UnpackedBackup(archive, "the archive", folder.Root);
            lock (gate)
                return Restore(backup);
        }
        catch (Exception error) when (error is BadInputException or IOException or UnauthorizedAccessException)
        {
            throw new BadInputException(folder.WithoutRoot(error.Message));
        }
    }

    private static string HashOf(string path)
    {
        using FileStream file = InputFile.Open(path);
        return Convert.ToHexString(SHA256.HashData(file));
    }

    private RestoreResult Restore(UnpackedBackup backup)
    {
        string[] files = FilesToRestore(backup);
        IReadOnlyList<string> taken = backup.Taken(files);
        string[] same =
            [.. taken.Where(path => HashOf(Path.Join(folder.Root, path)) == HashOf(Path.Join(backup.TemporaryFolder, path)))];
        string[] replaced = [.. taken.Except(same)];
        string keptIn =
            Enumerable.Range(1, int.MaxValue).Select(n => $"replaced-{n}").First(name => !Path.Exists(Path.Join(folder.Root, name)));
        ShowText before = source.Read();
        string text = InputFile.ReadText(Path.Join(backup.TemporaryFolder, backup.Manifest.Show));

        // At the first start there is no show to keep.
        string[] kept = before.Text.Length > 0 ? [.. replaced, before.File] : replaced;
        foreach (string path in kept)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.Join(folder.Root, keptIn, path))!);
            File.Copy(Path.Join(folder.Root, path), Path.Join(folder.Root, keptIn, path));
        }
        foreach (string path in files.Except(same))
            backup.MoveIntoPlace(path);
        source.Save(text, before.Revision);

        // The state names scenes, zones and variables of the restored show, so that has to be playing first.
        bool isPlaying =
            run.Player.WaitForRevision(new ShowDocument(folder).Revision, CancellationToken.None).GetAwaiter().GetResult();
        SavedChoices? state = StateIn(backup);
        if (isPlaying)
            state?.Restore(run.Player, run.Clock.GetUtcNow());
        return new(
        [
            .. kept.Length > 0 ? [$"The show as it was, with any files that were replaced, is kept in the folder {keptIn}."] : (string[])[],
            .. backup.Notes,
            .. backup.State is not null && (state is null || !isPlaying) ? ["Its saved state was not restored."] : (string[])[],
        ]);
    }

    private SavedChoices? StateIn(UnpackedBackup backup)
    {
        var file = new StateFile(Path.Join(backup.TemporaryFolder, ".state.json"));
        if (backup.State is not null)
            File.WriteAllBytes(file.Location, backup.State);
        return file.Read(run.Log);
    }

    /// <summary>Those that the backup's show names, besides itself. The console writes only what it could also upload or edit.</summary>
    private string[] FilesToRestore(UnpackedBackup backup)
    {
        var unpacked = new ShowFolder(Path.Join(backup.TemporaryFolder, backup.Manifest.Show));
        using Show show = Load(unpacked);
        MqttSettings? mqtt = show.Extensions.Find<MqttSettings>();
        if ((mqtt is null ? null : mqtt with { PasswordFile = InPlace(mqtt.PasswordFile), CaFile = InPlace(mqtt.CaFile) })
            != run.Player.Show.Extensions.Find<MqttSettings>())
            throw new HttpProblemException(403, $"the backup has another 'mqtt', which the console does not change, {UseCommand}");

        string[] files =
            [.. BackupWriter.FilesOf(show).Where(path => path != unpacked.ShowFile && path != mqtt?.CaFile).Select(unpacked.Relative)];
        return files.FirstOrDefault(path => !MayBeWritten(path)) is { } refused
            ? throw new HttpProblemException(403, $"the console does not write {Spelling.Quote(refused)}, {UseCommand}")
            : files;

        string? InPlace(string? path) => path is null ? null : Path.GetFullPath(unpacked.Relative(path), folder.Root);
    }

    private bool MayBeWritten(string path) =>
        !path.Split('/').Any(step => step.StartsWith('.'))
        && !Spelling.Same(path, Path.GetFileName(folder.ShowFile))
        && (AssetKind.For(path).Length > 0 || Path.GetExtension(path).ToLowerInvariant() is ".yaml" or ".yml");

    private static Show Load(ShowFolder unpacked)
    {
        try
        {
            return new ShowReader(BuiltInCatalogue.Catalogue) { Confined = true }.Load(unpacked.ShowFile);
        }
        catch (ShowException refused)
        {
            throw new HttpProblemException(422, "the backup's show has errors here, so nothing was restored")
            {
                Errors = [.. refused.Errors.Select(unpacked.Describe)],
            };
        }
    }
}
