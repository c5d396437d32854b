using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Cascade.Core.Logging;
using Cascade.Core.Reading;
using Microsoft.Extensions.Logging;

namespace Cascade.Host.SavedState;

/// <summary>Where one show's <see cref="SavedChoices"/> wait for the next start.</summary>
internal sealed record StateFile(string Location)
{
    // Room for the most variables, each a long text of which JSON escapes every character.
    private const int LargestBytes = 8 << 20;

    private static readonly JsonSerializerOptions Style = new(JsonSerializerDefaults.Web) { RespectRequiredConstructorParameters = true };

    /// <summary>Null where the environment names no folder for state. A simulation has a file of its own.</summary>
    public static StateFile? For(string show, bool simulated, Func<string, string?> variable)
    {
        string? folder = UserFolders.State(variable);
        string hash = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Path.GetFullPath(show))), 0, 4);
        string name = $"{Path.GetFileNameWithoutExtension(show)}-{hash}{(simulated ? "-simulated" : "")}.json";
        return folder is null ? null : new(Path.Join(folder, name));
    }

    public static string TextOf(SavedChoices choices) => JsonSerializer.Serialize(choices, Style);

    /// <summary>Null if nothing was saved. A file that makes no sense is set aside.</summary>
    public SavedChoices? Read(ILogger log)
    {
        if (!File.Exists(Location))
            return null;
        try
        {
            string text = InputFile.Decode(InputFile.ReadBytes(Location, LargestBytes), Location);
            if (JsonSerializer.Deserialize<SavedChoices>(text, Style) is { IsValid: true } choices)
                return choices;
        }
        catch (Exception error) when (error is JsonException or BadInputException or IOException)
        {
            // Whatever is wrong with it, the show must start.
        }
        log.Warn($"saved state: {Location} is damaged or from a newer Cascade; {SetAside()}");
        return null;
    }

    /// <exception cref="BadInputException">It cannot be written.</exception>
    public void Write(SavedChoices choices) => WriteText(Location, TextOf(choices));

    /// <summary>Writes a file in the state's folder whole or not at all.</summary>
    /// <exception cref="BadInputException">It cannot be written.</exception>
    public static void WriteText(string path, string text)
    {
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException($"the folder of {path} cannot be made; set STATE_DIRECTORY to one that this user may write in");
        }
        AtomicFile.WriteText(path, text);
    }

    private string SetAside()
    {
        try
        {
            File.Move(Location, Location + ".damaged", overwrite: true);
            return "it is kept, with .damaged after its name";
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return "it is ignored";
        }
    }
}
