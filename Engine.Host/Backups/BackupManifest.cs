using System.Text.Json;
using Cascade.Core;
using Cascade.Core.Reading;
using Cascade.Host.Archives;

namespace Cascade.Host.Backups;

/// <summary>What a backup says of itself: which of its files is the show, and the password files that it leaves out.</summary>
internal sealed record BackupManifest(int Version, string Show, IReadOnlyList<string> Secrets)
{
    public const int CurrentVersion = 1;

    /// <summary>In the archive; nothing in this folder is unpacked beside the show.</summary>
    public const string Folder = ".cascade/", ManifestPath = Folder + "backup.json", StatePath = Folder + "state.json";

    private static readonly JsonSerializerOptions Style =
        new(JsonSerializerDefaults.Web) { RespectRequiredConstructorParameters = true, RespectNullableAnnotations = true };

    public static BackupManifest Read(ZipInput archive, string name)
    {
        BackupManifest? manifest = null;
        try
        {
            if (archive.Paths.Contains(ManifestPath))
                manifest = JsonSerializer.Deserialize<BackupManifest>(archive.ReadBytes(ManifestPath, Limits.TextFileBytes), Style);
        }
        catch (JsonException)
        {
            // Told below, as any other archive that is no backup.
        }
        if (manifest?.Version > CurrentVersion)
            throw new BadInputException($"{name} was made by a newer Cascade; update this one");
        return manifest is not null && !manifest.Show.Contains('/') && archive.Paths.Contains(manifest.Show)
            ? manifest
            : throw new BadInputException($"{name} is not a backup of a show; make one with 'cascade backup', or unpack this one by hand");
    }

    public byte[] ToJson() => JsonSerializer.SerializeToUtf8Bytes(this, Style);
}
