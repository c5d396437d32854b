namespace Cascade.Core.Reading;

/// <summary>The errors and warnings of one load, collected so that all can be reported at once.</summary>
internal sealed class Diagnostics(FileStamps files)
{
    private readonly List<Diagnostic> faults = [];
    private readonly List<Diagnostic> warnings = [];

    /// <summary>An include could not be read, so the rest of the show is not blamed for what it lacks.</summary>
    public bool IsPartial { get; set; }

    /// <summary>Rises with each fault, a repeated one too. Compare before and after to learn whether a part was sound.</summary>
    public int FaultCount { get; private set; }

    public IReadOnlyList<Diagnostic> Warnings => InFileOrder(warnings);

    public void Fault(FilePosition place, string message)
    {
        FaultCount++;
        var fault = new Diagnostic(place, message);
        if (message.Length == 0 || faults.Contains(fault))
            return;
        faults.Add(fault);
        if (faults.Count == Limits.Faults)
            throw new ShowException([.. InFileOrder(faults), new(place, $"stopped after {Limits.Faults} errors; fix these")], files.Paths);
    }

    /// <summary>A fault about something missing, which an include that could not be read may have.</summary>
    public void ReportMissing(FilePosition place, string message) => Fault(place, IsPartial ? "" : message);

    public void Warn(FilePosition place, string message) => warnings.Add(new(place, message));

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
            throw new ShowException(InFileOrder(faults), files.Paths);
    }

    private static Diagnostic[] InFileOrder(List<Diagnostic> found) =>
        [.. found.Distinct().GroupBy(fault => fault.Place.File).SelectMany(file => file.OrderBy(f => (f.Place.Line, f.Place.Column)))];
}
