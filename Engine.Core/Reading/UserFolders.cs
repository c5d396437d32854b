namespace Cascade.Core.Reading;

/// <summary>Where Cascade keeps its own files: in systemd's folder for the service, else in XDG's, Windows's or the home folder.</summary>
internal static class UserFolders
{
    /// <summary>Null where the environment names none.</summary>
    public static string? State(Func<string, string?> variable) => Find(variable, "STATE", ".local/state");

    /// <inheritdoc cref="State"/>
    public static string? Cache(Func<string, string?> variable) => Find(variable, "CACHE", ".cache");

    private static string? Find(Func<string, string?> variable, string kind, string inHome) =>
        Under(variable($"{kind}_DIRECTORY")?.Split(Path.PathSeparator)[0], "")
        ?? Under(variable($"XDG_{kind}_HOME"), "cascade")
        ?? Under(variable("LOCALAPPDATA"), "cascade")
        ?? Under(variable("HOME"), $"{inHome}/cascade");

    private static string? Under(string? parent, string child) => string.IsNullOrEmpty(parent) ? null : Path.Join(parent, child);
}
