namespace Cascade.Core.Reading;

/// <summary>What one reading of a show has met so far, so that every fault can be told at once.</summary>
internal sealed class Diagnostics
{
    private readonly List<Diagnostic> faults = [];
    private readonly List<Diagnostic> warnings = [];
    private readonly Dictionary<string, FileStamp> files = [];
    private readonly Dictionary<string, (string User, int Line)> claims = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>When set, naming a file outside this folder is a fault.</summary>
    public string? ConfinedTo { get; set; }

    /// <summary>An include could not be read, so the rest of the show is not blamed for what it lacks.</summary>
    public bool IsPartial { get; set; }

    /// <summary>Rises with each fault, a repeated one too. Compare before and after to learn whether a part was sound.</summary>
    public int FaultCount { get; private set; }

    public IReadOnlyList<Diagnostic> Warnings => InFileOrder(warnings);

    /// <summary>Full paths of the show, its includes and its assets.</summary>
    public IReadOnlyCollection<string> Files => files.Keys;

    /// <summary>Each of the <see cref="Files"/> as it was just before it was read.</summary>
    public IReadOnlyDictionary<string, FileStamp> Stamps => files;

    public void Fault(FilePosition place, string message)
    {
        FaultCount++;
        var fault = new Diagnostic(place, message);
        if (message.Length == 0 || faults.Contains(fault))
            return;
        faults.Add(fault);
        if (faults.Count == Limits.Faults)
            throw new ShowException([.. InFileOrder(faults), new(place, $"stopped after {Limits.Faults} faults; mend these first")], Files);
    }

    /// <summary>A fault about something missing, which an include that could not be read may have.</summary>
    public void ReportMissing(FilePosition place, string message) => Fault(place, IsPartial ? "" : message);

    public void Warn(FilePosition place, string message) => warnings.Add(new(place, message));

    public void NoteFile(string path) => files.TryAdd(Path.GetFullPath(path), FileStamp.Of(path));

    /// <summary>Takes something that only one user can have, such as <c>GPIO 17</c>. Another user's claim is a fault.</summary>
    public void Claim(string resource, string user, FilePosition place, string remedy)
    {
        if (!claims.TryAdd(resource, (user, place.Line)) && claims[resource] is var first && first.User != user)
            Fault(place, $"{resource} is already used by {first.User} (line {first.Line}); {remedy}");
    }

    /// <summary>Runs a step that may throw <see cref="BadInputException"/>, and reports that as a fault.</summary>
    public Located<T>? Attempt<T>(FilePosition place, Func<T> step)
    {
        try
        {
            return new(step(), place);
        }
        catch (BadInputException bad)
        {
            Fault(bad.Place ?? place, bad.IsAboutMissing && IsPartial ? "" : bad.Message);
            return null;
        }
    }

    public void ThrowIfFaulty()
    {
        if (FaultCount > 0)
            throw new ShowException(InFileOrder(faults), Files);
    }

    private static Diagnostic[] InFileOrder(List<Diagnostic> found) =>
        [.. found.Distinct().GroupBy(fault => fault.Place.File).SelectMany(file => file.OrderBy(f => (f.Place.Line, f.Place.Column)))];
}
