namespace Cascade.Core.Reading;

/// <summary>The errors and warnings of one load, collected so that all can be reported at once.</summary>
internal sealed class Diagnostics(FileStamps files)
{
    // Each with the count of errors before it.
    private readonly List<(Diagnostic Error, int Number, bool IsAboutAsset)> errors = [];
    private readonly List<Diagnostic> warnings = [];
    private readonly List<Diagnostic> badAssets = [];

    /// <summary>An include could not be read, so the rest of the show is not blamed for what it lacks.</summary>
    public bool IsPartial { get; set; }

    /// <summary>Rises with each error, a repeated one too. Compare before and after to learn whether a part was valid.</summary>
    public int ErrorCount { get; private set; }

    public IReadOnlyList<Diagnostic> Warnings => InFileOrder(warnings);

    /// <summary>Missing, damaged and slow files that the show plays without.</summary>
    public IReadOnlyList<Diagnostic> BadAssets => InFileOrder(badAssets);

    private Diagnostic[] Errors => InFileOrder(errors.Select(each => each.Error));

    public void Error(FilePosition place, string message) => Add(new(place, message), isAboutAsset: false);

    /// <summary>An error about something missing, which an include that could not be read may have.</summary>
    public void ReportMissing(FilePosition place, string message) => Error(place, IsPartial ? "" : message);

    public void Warn(FilePosition place, string message) => warnings.Add(new(place, message));

    /// <summary>Runs a step, and tells which warnings it added.</summary>
    public Diagnostic[] WarningsOf(Action step)
    {
        int before = warnings.Count;
        step();
        return [.. warnings.Skip(before)];
    }

    /// <summary>Takes back one warning. If it was given twice, it stays.</summary>
    public void Withdraw(Diagnostic warning) => warnings.Remove(warning);

    public void NoteBadAsset(FilePosition place, string message) => badAssets.Add(new(place, message));

    /// <summary><paramref name="place"/> is for an exception without one of its own.</summary>
    public void Report(BadInputException bad, FilePosition place) =>
        Add(new(bad.Place ?? place, bad.IsAboutMissing && IsPartial ? "" : bad.Message), bad.IsAboutAsset);

    /// <summary>Runs a step that may throw <see cref="BadInputException"/>, and reports that as an error.</summary>
    public Located<T>? Attempt<T>(FilePosition place, Func<T> step)
    {
        try
        {
            return new(step(), place);
        }
        catch (BadInputException bad)
        {
            Report(bad, place);
            return null;
        }
    }

    /// <summary>
    /// If all the errors since an earlier <see cref="ErrorCount"/> are about assets, turns them into <see cref="BadAssets"/>.
    /// <paramref name="consequence"/> is a sentence that says what plays instead.
    /// </summary>
    public bool TryExcuseAssets(int errorsBefore, string consequence)
    {
        var recent = errors.FindAll(each => each.Number >= errorsBefore);
        if (recent.Count == 0 || !recent.TrueForAll(each => each.IsAboutAsset))
            return false;
        recent.ForEach(each => NoteBadAsset(each.Error.Place, $"{each.Error.Message}. {consequence}"));
        errors.RemoveRange(errors.Count - recent.Count, recent.Count);
        ErrorCount = errorsBefore;
        return true;
    }

    public void ThrowIfErrors()
    {
        if (ErrorCount > 0)
            throw new ShowException(Errors, files.Paths);
    }

    private static Diagnostic[] InFileOrder(IEnumerable<Diagnostic> found) =>
        [.. found.Distinct().GroupBy(error => error.Place.File).SelectMany(file => file.OrderBy(f => (f.Place.Line, f.Place.Column)))];

    private void Add(Diagnostic error, bool isAboutAsset)
    {
        int number = ErrorCount++;
        if (error.Message.Length == 0 || errors.Exists(known => known.Error == error))
            return;
        errors.Add((error, number, isAboutAsset));
        if (errors.Count == Limits.Errors)
            throw new ShowException([.. Errors, new(error.Place, $"stopped after {Limits.Errors} errors; fix these first")], files.Paths);
    }
}
